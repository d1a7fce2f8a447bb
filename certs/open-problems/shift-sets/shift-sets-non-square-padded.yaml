format: 2
id: shift-sets-non-square-padded
kind: derivation
cites: Cloitre 2026, Problem 2, non-square orders, with zeros before n = 1
claim:
  arbitrary: [integer r, real d]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - U = greatest(j, 1, r - 1, if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0))
    - V = least(j, -1, r - 1, if(frac(j/alpha) >= 1 - 1/alpha, Phi(j/alpha), r))
    - a(n) = floor(n/alpha + d)
    - left = (U/alpha + (r - 1)/2)/(alpha + 1)
    - right = (V/alpha + (r + 1)/2)/(alpha + 1)
    - padded(n) = if(n < 1, 0, a(n))
    - "PaddedE(k, n) := iterate(x, k, sum(j, 0, r - 1, padded(n - j)), padded(x)) = iterate(x, k - 1, n, padded(x))"
  formula: "r >= 2 and NonSquare(r) implies (forall k >= 2: (forall n >= r: PaddedE(k, n)) iff left <= d <= right)"
proof:
  uses:
    - name: padding_harmless
      id: padding-harmless
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
        - a(n) = floor(n/alpha + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
        - A(k, n) = iterate(x, k, n, a(x))
        - "E(k, n) := A(k, S(n)) = A(k - 1, n)"
        - padded(n) = if(n < 1, 0, a(n))
        - "PaddedE(k, n) := iterate(x, k, sum(j, 0, r - 1, padded(n - j)), padded(x)) = iterate(x, k - 1, n, padded(x))"
        - "Solves(k) := forall n >= r: E(k, n)"
        - "FailsOften(k) := forall m: exists n >= m: not E(k, n)"
      formula: "r >= 1 implies (forall k >= 1: a(1) >= 1 and Solves(k) or FailsOften(k) implies ((forall n >= r: PaddedE(k, n)) iff Solves(k)))"
    - name: shift_sets_non_square
      id: shift-sets-non-square
      arbitrary: [integer r, real d]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - U = greatest(j, 1, r - 1, if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0))
        - V = least(j, -1, r - 1, if(frac(j/alpha) >= 1 - 1/alpha, Phi(j/alpha), r))
        - a(n) = floor(n/alpha + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
        - A(k, n) = iterate(x, k, n, a(x))
        - "E(k, n) := A(k, S(n)) = A(k - 1, n)"
        - left = (U/alpha + (r - 1)/2)/(alpha + 1)
        - right = (V/alpha + (r + 1)/2)/(alpha + 1)
        - "Solves(k) := forall n >= r: E(k, n)"
        - "FailsOften(k) := forall m: exists n >= m: not E(k, n)"
      formula: "r >= 2 and NonSquare(r) implies (forall k >= 2: (Solves(k) iff left <= d <= right) and (left <= d <= right implies a(1) >= 1) and (not left <= d <= right implies FailsOften(k)))"
  steps:
    - "have goal: r >= 2 and NonSquare(r) implies (forall k >= 2: (forall n >= r: PaddedE(k, n)) iff left <= d <= right)"
    - "obtain h: k from goal.3"
    - "case h1: 2 of padding_harmless(r, d)"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 3 of shift_sets_non_square(r, d)"
    - contradiction h2, goal.1
    - contradiction h2, goal.2
    - "case h3: 2 of h2(k)"
    - contradiction h3, h.1
    - "case h4: 2 of h3.4"
    - "case h5: 3 of h3.3"
    - contradiction h5, h4.1
    - contradiction h5, h4.2
    - "case h6: 3 of h3.2"
    - contradiction h6, h4.1
    - contradiction h6, h4.2
    - "case h7: 3 of h1(k)"
    - arithmetic h.1 + tight(h7)
    - "case h8: 2 of h7.1"
    - contradiction h8, h5
    - contradiction h8, h6
    - "case h8: 2 of h7.2"
    - contradiction h8, h6
    - "case h9: 2 of h.2"
    - contradiction h9.2, h4
    - contradiction h9.3, h8
    - "case h5: 3 of h1(k)"
    - arithmetic h.1 + tight(h5)
    - contradiction h5.2, h4
    - "case h6: 2 of h5.2"
    - "case h7: 1 of h5.1"
    - contradiction h7, h6
    - "case h8: 2 of h.2"
    - contradiction h8.1, h7
    - "case h9: 3 of h3.2"
    - contradiction h9, h8.1
    - contradiction h9, h8.2
    - contradiction h9, h6
    - "case h7: 2 of h5.1"
    - contradiction h7, h6
    - "case h8: 2 of h3.1"
    - contradiction h8, h7
    - "case h9: 2 of h.2"
    - contradiction h9.2, h8
    - contradiction h9.3, h6
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - let t = 1/sqrt(r)
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or (forall k: 2 > k or (forall n: r > n or (forall j: 0 > j or j + 1 > r or j + 1 > n or r >= 0 and sqrt(r) != 0) and k >= 0 and (forall real x: 1 > x or r >= 0 and sqrt(r) != 0) and k >= 1) and r >= 2 and (forall j: 1 > j or j + 1 > r or r >= 0 and sqrt(r) != 0 and (t*j > t + floor(t*j) or r >= 0 and sqrt(r) != 0 and (forall j1: 0 > j1 or j1 + 1 > r or r >= 0 and sqrt(r) != 0))) and r >= 0 and sqrt(r) != 0 and sqrt(r) + 1 != 0 and (forall j: 0 > j + 1 or j + 1 > r or r >= 0 and sqrt(r) != 0 and (floor(t*j) + 1 > t + t*j or r >= 0 and sqrt(r) != 0 and (forall j1: 0 > j1 or j1 + 1 > r or r >= 0 and sqrt(r) != 0))))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "obtain h6: k from h1.3"
    - "case h7: 7 of h6.2"
    - "obtain h8: n from h7"
    - "case h9: 3 of h8.2"
    - "obtain h10: j from h9"
    - "case h11: 2 of h10.4"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
    - arithmetic h6.1 + tight(h9)
    - arithmetic h6.1 + tight(h9)
    - "obtain h10: x from h9"
    - "case h11: 2 of h10.2"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
    - contradiction h7, h1.1
    - "obtain h8: j from h7"
    - "case h9: 3 of h8.3"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
    - "case h10: 3 of h9.2"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - "obtain h11: j1 from h10"
    - "case h12: 2 of h11.3"
    - arithmetic h1.1 + tight(h12)
    - arithmetic h5 + (-1)*h12
    - arithmetic h1.1 + tight(h7)
    - arithmetic h5 + (-1)*h7
    - arithmetic h5 + (-1)*h7
    - "obtain h8: j from h7"
    - "case h9: 3 of h8.3"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
    - "case h10: 3 of h9.2"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - "obtain h11: j1 from h10"
    - "case h12: 2 of h11.3"
    - arithmetic h1.1 + tight(h12)
    - arithmetic h5 + (-1)*h12
