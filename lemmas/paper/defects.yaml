# The defects of order 2, at the right endpoint of the interval of shifts.

- path: paper/theorem-37.yaml
  cites: Cloitre 2026, Theorem 37
  args:
    - prove
    - mu(n) = 1 iff 1 - c <= phase(n - 1) <= 1/2
    - --def=c = 1/sqrt(2)
    - --def=d = 2*(sqrt(2) - 1)
    - --def=a(n) = floor(c*n + d)
    - --def=mu(n) = a(a(n) + a(n - 1)) - n
    - --def=phase(n) = frac(c*n + d)
    - --from=2

- path: paper/theorem-37a.yaml
  cites: Cloitre 2026, Theorem 37(a)
  args:
    - prove
    - mu(n) = 0 or (mu(n) = 1 and a(n + 1) = a(n))
    - --def=a(n) = floor(n/sqrt(2) + 2*(sqrt(2) - 1))
    - --def=mu(n) = a(a(n) + a(n - 1)) - n
    - --from=2

- path: paper/proposition-38.yaml
  cites: Cloitre 2026, Theorem 37(b) and Proposition 38
  args: [returns, --defects, 2]

- path: paper/theorem-40.yaml
  cites: Cloitre 2026, Lemma 39, Theorem 40 and Corollary 41
  args: [substitution, --defects, 2]

- path: paper/two-letter-coarsening.yaml
  cites: Cloitre 2026, "A two-letter coarsening"
  args: [substitution, --defects, 2, --rename, "3=S,4=S,7=L", --factors, 2..15]
