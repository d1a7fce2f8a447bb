format: 2
id: canonical-at-non-square
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - a(n) = floor(n/alpha + alpha/2)
    - S(n) = sum(j, 0, r - 1, a(n - j))
  formula: "r >= 2 and NonSquare(r) implies (forall n >= r: a(S(n)) = n)"
proof:
  uses:
    - name: proposition_8
      id: proposition-8
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - a(n) = floor(n/alpha + alpha/2)
        - S(n) = sum(j, 0, r - 1, a(n - j))
      formula: "r >= 2 implies (forall n >= r: a(S(n)) = n iff (r - alpha)/2 < sum(j, 0, r - 1, frac((n - j)/alpha + alpha/2)) <= (r + alpha)/2)"
    - name: root_irrational
      id: root-irrational
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
      formula: "r >= 1 and NonSquare(r) implies (forall q >= 1: frac(q*alpha) != 0)"
    - name: sawtooth_bound
      id: sawtooth-bound
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 3 and NonSquare(r) implies (exists real b < alpha/2: forall real theta: abs(Phi(theta) - r/2) <= b)"
    - name: sawtooth_bound_order_2
      id: sawtooth-bound-order-2
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r = 2 implies (forall real theta: (r - alpha)/2 <= Phi(theta) < (r + alpha)/2)"
    - name: window_by_sawtooth
      id: window-by-sawtooth
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - a(n) = floor(n/alpha + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
      formula: "r >= 1 implies (forall n: S(n) = alpha*n - alpha*(r - 1)/2 + r*d - Phi(n/alpha + d))"
  steps:
    - let Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - "have goal: r >= 2 and NonSquare(r) implies (forall n >= r: a(S(n)) = n)"
    - "obtain h: n from goal.3"
    - let theta = n/alpha + alpha/2
    - "case h1: 2 of window_by_sawtooth(r, sqrt(r)/2)"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 3 of root_irrational(r)"
    - arithmetic goal.1 + tight(h2)
    - contradiction h2, goal.2
    - "case h3: 2 of h2(n + 1)"
    - arithmetic goal.1 + h.1 + tight(h3)
    - "fact h4: floor(sqrt(r) + sqrt(r)*n)"
    - "case h5: 2 of h3"
    - contradiction h5, h4.1
    - "have h6: (r - alpha)/2 < Phi(theta) <= (r + alpha)/2"
    - let t = 1/sqrt(r)
    - "have h7: not r >= 3"
    - "aside h8: r >= 0"
    - arithmetic h7 + tight(h8)
    - "case h9: 2 of root(r)"
    - contradiction h9, h8
    - "aside h10: r > 1"
    - arithmetic h7 + h10
    - "aside h11: sqrt(r) > 1"
    - arithmetic h11 + tight(h10) + h9.1*h11 + h9.2
    - "case h12: 3 of sawtooth_bound(r)"
    - contradiction h12, h7
    - contradiction h12, goal.2
    - "have h13: exists real b: b < alpha/2 and abs(Phi(theta) - r/2) <= b"
    - "obtain h14: b from h12"
    - "case h15: 2 of h13(b)"
    - contradiction h15, h14.1
    - contradiction h15, h14.2(sqrt(r)/2 + t*n)
    - "obtain h14: b from h13"
    - let t1 = sum(j, 0, r - 1, sqrt(r)/2 - t*j + t*n - floor(sqrt(r)/2 - t*j + t*n))
    - "fact h15: branch[: r/2 > t1](r/2 - t1, t1 - r/2)"
    - "case h16: 2 of h6"
    - "case h17: 2 of h15"
    - arithmetic h14.1 + h14.2 + h16 + h17.2
    - arithmetic h11 + 2*h16 + 2*h17.1
    - "case h17: 2 of h15"
    - arithmetic h11 + 2*h16 + 2*h17.1
    - arithmetic h14.1 + h14.2 + h16 + h17.2
    - "have h8: r = 2"
    - "case h9: 2 of h8"
    - contradiction h9, goal.1
    - arithmetic tight(h7) + tight(h9)
    - "have h9: Phi(theta) != (r - alpha)/2"
    - "have h10: (n + 1)*alpha = S(n) + 1"
    - "case h11: 2 of h10"
    - arithmetic goal.1 + 2*h9 + (-2)*h1(n) + 2*h11
    - arithmetic tight(h7) + (-2)*h9 + 2*h1(n) + 2*h11
    - "aside h11: sum(j, 0, r - 1, floor(sqrt(r)/2 - t*j + t*n)) >= floor(sqrt(r) + sqrt(r)*n)"
    - arithmetic (-1)*h10 + h5 + tight(h11)
    - arithmetic h10 + h4.2 + h11
    - "case h10: 2 of sawtooth_bound_order_2(r)"
    - contradiction h10, h8
    - "fact h11: h10(sqrt(r)/2 + t*n)"
    - "case h12: 2 of h9"
    - contradiction h12, h11.1
    - "case h13: 2 of h6"
    - contradiction h13, h12
    - arithmetic h11.2 + h13
    - "case h7: 2 of proposition_8(r)"
    - contradiction h7, goal.1
    - "case h8: 2 of h7(n)"
    - contradiction h8, h.1
    - "case h9: 3 of h8.2"
    - contradiction h9, h6.1
    - contradiction h9, h6.2
    - contradiction h9, h.2
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or (forall n: r > n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0)"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "obtain h6: n from h1.3"
    - "case h7: 1 of h6.2"
    - arithmetic h1.1 + tight(h7)
    - arithmetic h5 + (-1)*h7
    - "obtain h8: j from h7"
    - "case h9: 2 of h8.3"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
