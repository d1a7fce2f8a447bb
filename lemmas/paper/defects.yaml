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

# Every opening stretch of the defects comes back within bounded distances, so their subshift is minimal.
- path: paper/defects-recur.yaml
  cites: Cloitre 2026, Theorem 40, minimality
  args:
    - prove
    - >-
      forall m >= 2: exists R >= 1: forall j >= 0: exists k >= j:
      k <= j + R and (forall n >= 2: n <= m implies (Defect(n) iff Defect(n + k)))
    - --def=a(n) = floor(n/sqrt(2) + 2*(sqrt(2) - 1))
    - --def=Defect(n) := a(a(n) + a(n - 1)) != n

- path: paper/theorem-37-decimal.yaml
  cites: Cloitre 2026, Theorem 37(b)
  args: [inequality, 1/sqrt(2) - 1/2 = (sqrt(2) - 1)/2 and abs((sqrt(2) - 1)/2 - 0.2071) < 0.00005]
