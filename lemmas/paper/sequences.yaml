# The sequences and words of the running text. A list of numbers
# here is what the paper prints, and so is part of the claim.

- path: paper/sequences/wythoff.yaml
  cites: Cloitre 2026, "Motivation and related work"
  args: [prove, "A(A(n)) = B(n) - 1 and count(A, n) + count(B, n) = 1 and A(n) >= 1 and B(n) >= 1", --def=A(n) = floor(n*phi), --def=B(n) = floor(n*phi^2)]

- path: paper/sequences/hofstadter.yaml
  cites: Cloitre 2026, "Motivation and related work"
  args: [prove, G(n) = n - G(G(n - 1)) and G(0) = 0, --def=G(n) = floor((n + 1)*(sqrt(5) - 1)/2)]

- path: paper/sequences/beatty-terms.yaml
  cites: Cloitre 2026, the terms after Theorem 1
  args:
    - prove
    - a(n) = nth(n, 1, 2, 2, 3, 4, 4, 5, 6, 7, 7, 8, 9, 9, 10, 11, 12, 12, 13, 14, 14) and a(12) + a(11) = 17 and a(12) - a(11) = 1
    - --def=a(n) = floor((n + 1)/sqrt(2))
    - --to=20

- path: paper/sequences/defect-terms-r2.yaml
  cites: Cloitre 2026, the first defects of order 2
  args:
    - prove
    - a(a(n) + a(n - 1)) - n = if(n in {6, 9, 13, 16, 23, 30, 33, 40, 47, 50, 54, 57, 64, 67, 71}, 1, 0)
    - --def=a(n) = if(n < 1, 0, floor(n/sqrt(2) + 2*(sqrt(2) - 1)))
    - --to=71

- path: paper/sequences/defect-terms-r3.yaml
  cites: Cloitre 2026, the first defects of order 3
  args:
    - prove
    - a(a(n) + a(n - 1) + a(n - 2)) != n iff n in {16, 23, 42, 49, 61, 68, 87, 94, 113, 120}
    - --def=a(n) = if(n < 1, 0, floor(n/sqrt(3) + (5*sqrt(3) - 3)/6))
    - --to=120

- path: paper/sequences/mechanical-word.yaml
  cites: Cloitre 2026, "Sturmian words"
  args:
    - prove
    - w(n) = floor(n*c + sqrt(2) - 1) - floor((n - 1)*c + sqrt(2) - 1) = floor((n + 2)*c) - floor((n + 1)*c) and w(n) in {0, 1}
    - --def=c = 1/sqrt(2)
    - --def=a(n) = floor((n + 1)*c)
    - --def=w(n) = a(n + 1) - a(n)

# The image of the nth letter starts at start(n).
- path: paper/sequences/morphism-fixed-point.yaml
  cites: Cloitre 2026, "Sturmian words"
  args:
    - prove
    - >-
      start(1) = 1 and t(start(n)) = 1 and ((t(n) = 0 and start(n + 1) = start(n) + 1)
      or (t(n) = 1 and t(start(n) + 1) = 1 and t(start(n) + 2) = 0 and start(n + 1) = start(n) + 3))
    - --def=t(n) = floor((n + 1)/sqrt(2)) - floor(n/sqrt(2))
    - --def=start(n) = n + 2*floor(n/sqrt(2))

# The gaps of this sequence are the letters of the word plus one.
- path: paper/sequences/morphism.yaml
  cites: Cloitre 2026, "Sturmian words"
  args: [substitution, --sequence, floor(n*(1 + 1/sqrt(2))), --rule, 2 -> 2 2 1, --rule, 1 -> 2]

- path: paper/sequences/multiplicities.yaml
  cites: Cloitre 2026, "Sturmian words"
  args:
    - prove
    - >-
      count(a, n) = ceil((n + 1 - c)/c) - ceil((n - c)/c) = floor((n + 1)*sqrt(2)) - floor(n*sqrt(2))
      and count(a, n) = 1 + count(U, n) and count(U, n) + count(V, n) = 1 and U(n) >= 1 and V(n) >= 1
    - --def=c = 1/sqrt(2)
    - --def=a(n) = floor((n + 1)*c)
    - --def=U(n) = floor(n*(1 + sqrt(2)))
    - --def=V(n) = floor(n*(2 + sqrt(2))/2)

- path: paper/sequences/wall-terms.yaml
  cites: Cloitre 2026, "The shared numeration and the wall terms"
  args:
    - prove
    - >-
      floor(n*T/(T + 1)) = floor(n/sqrt(2)) and floor((n + 1)*T/(T + 1)) = floor((n + 1)/sqrt(2))
      and floor(n*T/(T - 1) - 1/(T*(T - 1))) = floor(n*(1 + 1/sqrt(2)) - (2 - sqrt(2))/2)
    - --def=T = 1 + sqrt(2)

- path: paper/sequences/remark-13-orders.yaml
  cites: Cloitre 2026, Remark 13, the printed orders
  args: [inequality, "all(s, 1, 6, s^2 + 1 = nth(s, 2, 5, 10, 17, 26, 37))"]
