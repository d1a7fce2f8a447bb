format: 2
id: run-parity
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - s = floor(alpha)
    - beta = alpha - s
    - t = r - s^2
    - u = floor(t/2)
  formula: r >= 2 and NonSquare(r) implies floor(s*beta) + u = t - 1
proof:
  uses:
    - name: lemma_14
      id: lemma-14
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - s = floor(alpha)
        - beta = alpha - s
        - t = r - s^2
      formula: r >= 2 and NonSquare(r) implies floor(s*beta) = floor((t - 1)/2)
  steps:
    - "have goal: r >= 2 and NonSquare(r) implies floor(s*beta) + u = t - 1"
    - "have halves: forall n: floor((n - 1)/2) + floor(n/2) = n - 1"
    - "obtain h: n from halves"
    - "fact h1: floor(n/2 - 1/2)"
    - "aside h2: 2*floor(n/2 - 1/2) + 2 >= n"
    - arithmetic tight(h2) + 2*h1.2
    - "aside h3: 2*floor(n/2) + 1 >= n"
    - arithmetic tight(h3) + 2*floor(n/2).2
    - "have h4: not n = 2*floor(n/2)"
    - "case h5: 2 of h"
    - arithmetic (-1)*h4 + h2 + 2*tight(h5)
    - arithmetic h4 + 2*h1.1 + 2*tight(h5)
    - "case h5: 2 of h4"
    - arithmetic 2*floor(n/2).1 + tight(h5)
    - "have h6: n = 2*floor(n/2) + 1"
    - "case h7: 2 of h6"
    - arithmetic tight(h5) + tight(h7)
    - arithmetic h3 + tight(h7)
    - "case h7: 2 of h"
    - arithmetic (-1)*h6 + h2 + 2*tight(h7)
    - arithmetic h6 + 2*h1.1 + 2*tight(h7)
    - "case h: 3 of lemma_14(r)"
    - contradiction h, goal.1
    - contradiction h, goal.2
    - "fact h1: halves(r - floor(sqrt(r))^2)"
    - "case h2: 2 of goal.3"
    - arithmetic h1 + h + tight(h2)
    - arithmetic (-1)*h1 + (-1)*h + tight(h2)
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or r >= 0"
    - arithmetic h1.1 + tight(h1.3)
