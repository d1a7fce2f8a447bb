format: 2
id: shift-sets-defect
kind: derivation
cites: Cloitre 2026, Problem 2, the size of the defect
claim:
  arbitrary: [integer r, real d]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - a(n) = floor(n/alpha + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - A(k, n) = iterate(x, k, n, a(x))
    - "E(k, n) := A(k, S(n)) = A(k - 1, n)"
    - "Solves(k) := forall n >= r: E(k, n)"
  formula: "r >= 2 and NonSquare(r) implies (forall k >= 1: Solves(k) implies (forall n: abs(a(S(n)) - n) <= 1))"
proof:
  uses:
    - name: arcs_necessary
      id: arcs-necessary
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
        - D = d*(alpha + 1) - (r - 1)/2
        - "FailsOften(k) := forall m: exists n >= m: not E(k, n)"
      formula: "r >= 2 and NonSquare(r) and (alpha*D < U or V < alpha*(D - 1)) implies (forall k >= 1: FailsOften(k))"
    - name: composition_formula
      id: composition-formula
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - a(n) = floor(n/alpha + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
        - D = d*(alpha + 1) - (r - 1)/2
      formula: "r >= 1 implies (forall n: a(S(n)) = n + floor(D - Phi(n/alpha + d)/alpha))"
    - name: first_arc_bound
      id: first-arc-bound
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - U = greatest(j, 1, r - 1, if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0))
      formula: "r >= 2 and NonSquare(r) implies (forall real theta: 0 <= theta < 1/alpha implies Phi(theta) < U)"
    - name: last_arc_attained
      id: last-arc-attained
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - V = least(j, -1, r - 1, if(frac(j/alpha) >= 1 - 1/alpha, Phi(j/alpha), r))
      formula: "r >= 2 implies (exists real theta: 1 - 1/alpha <= theta < 1 and Phi(theta) = V)"
    - name: radius_sign
      id: radius-sign
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - Sigma = sum(j, 1, r - 1, frac(j/alpha))
        - maxP = greatest(j, 0, r - 1, P(j))
        - minP = least(j, 0, r - 1, P(j))
        - Hi = r - Sigma + maxP
        - Lo = r - 1 - Sigma + minP
        - rho(Omega) = (alpha - Omega)/(2*alpha*(alpha + 1))
      formula: r >= 2 and NonSquare(r) implies (r = 2 implies Hi - Lo = alpha and rho(Hi - Lo) = 0) and (r >= 3 implies Hi - Lo < alpha and rho(Hi - Lo) > 0)
    - name: sawtooth_range
      id: sawtooth-range
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - Sigma = sum(j, 1, r - 1, frac(j/alpha))
        - maxP = greatest(j, 0, r - 1, P(j))
        - minP = least(j, 0, r - 1, P(j))
        - Hi = r - Sigma + maxP
        - Lo = r - 1 - Sigma + minP
      formula: "r >= 2 and NonSquare(r) implies (forall real theta: Lo <= Phi(theta) < Hi)"
  steps:
    - let Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - let U = greatest(j, 1, r - 1, if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0))
    - let V = least(j, -1, r - 1, if(frac(j/alpha) >= 1 - 1/alpha, Phi(j/alpha), r))
    - let D = d*(alpha + 1) - (r - 1)/2
    - "let FailsOften(k) := forall m: exists n >= m: not E(k, n)"
    - let Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
    - let P(m) = sum(k, 1, m, Delta(k))
    - let Sigma = sum(j, 1, r - 1, frac(j/alpha))
    - let minP = least(j, 0, r - 1, P(j))
    - let Lo = r - 1 - Sigma + minP
    - let maxP = greatest(j, 0, r - 1, P(j))
    - let Hi = r - Sigma + maxP
    - let t = 1/sqrt(r)
    - "have goal: r >= 2 and NonSquare(r) implies (forall k >= 1: Solves(k) implies (forall n: abs(a(S(n)) - n) <= 1))"
    - "obtain h: k from goal.3"
    - "obtain h1: n from h.3"
    - "aside h2: r >= 0"
    - arithmetic goal.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic goal.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "have h6: alpha > 0"
    - arithmetic h6 + h5
    - "aside h7: sqrt(r) != 0"
    - arithmetic (-1)*h7 + h6
    - "case h8: 2 of quotient(sqrt(r))"
    - contradiction h8, h7
    - "aside h9: t > 0"
    - arithmetic h6*h9 + h8
    - "have h10: U <= alpha*D <= V + alpha"
    - "case h11: 4 of arcs_necessary(r, d)"
    - contradiction h11, goal.1
    - contradiction h11, goal.2
    - contradiction h11, h10
    - "case h12: 2 of h11(k)"
    - contradiction h12, h.1
    - "have often: FailsOften(k)"
    - contradiction h12, often
    - contradiction h.2, often(r)
    - "case h11: 3 of sawtooth_range(r)"
    - contradiction h11, goal.1
    - contradiction h11, goal.2
    - "case h12: 3 of first_arc_bound(r)"
    - contradiction h12, goal.1
    - contradiction h12, goal.2
    - "have h13: Lo < U"
    - "have h14: 1/alpha > 0"
    - contradiction h9, h14
    - "case h15: 3 of h12(0)"
    - arithmetic h15
    - contradiction h15, h14
    - arithmetic h13 + h11(0).1 + h15
    - "case h14: 2 of last_arc_attained(r)"
    - contradiction h14, goal.1
    - "have h15: V < Hi"
    - "have h16: exists real theta: 1 - 1/alpha <= theta < 1 and Phi(theta) = V"
    - contradiction h14, h16
    - "obtain h17: theta from h16"
    - arithmetic h15 + h17.3 + h11(theta).2
    - "case h16: 3 of radius_sign(r)"
    - contradiction h16, goal.1
    - contradiction h16, goal.2
    - "have near: -alpha < alpha*D - Phi(n/alpha + d) < 2*alpha"
    - "fact h17: h11(d + t*n)"
    - "case h18: 2 of h16.2"
    - "case h19: 2 of h16.1"
    - "case h20: 2 of h19"
    - contradiction h20, goal.1
    - arithmetic tight(h18) + tight(h20)
    - "case h20: 2 of near"
    - arithmetic h10.1 + h13 + h17.2 + (-1)*h19.1 + h20
    - arithmetic h10.2 + h15 + h17.1 + (-1)*h19.1 + h20
    - "case h19: 2 of near"
    - arithmetic h10.1 + h13 + h17.2 + h18.1 + h19
    - arithmetic h10.2 + h15 + h17.1 + h18.1 + h19
    - "have scale: forall real x, y: -alpha < alpha*x - y < 2*alpha implies -1 < x - y/alpha < 2"
    - "obtain h17: x from scale"
    - "obtain h18: y from h17"
    - "case h19: 2 of h18.3"
    - arithmetic h18.1 + h19*h6 + (-y)*h8
    - arithmetic h18.2 + h19*h6 + (y)*h8
    - "case h17: 2 of composition_formula(r, d)"
    - arithmetic goal.1 + tight(h17)
    - let t1 = sum(j, 0, r - 1, d - t*j + t*n - floor(d - t*j + t*n))
    - "case h18: 3 of scale(d - r/2 + sqrt(r)*d + 1/2, t1)"
    - contradiction h18, near.1
    - contradiction h18, near.2
    - let t2 = floor(d + t*sum(j, 0, r - 1, floor(d - t*j + t*n)))
    - "fact h19: floor(d - r/2 + sqrt(r)*d - t*t1 + 1/2)"
    - "case h20: 2 of branch[: n > t2](n - t2, t2 - n)"
    - arithmetic tight(h1) + h19.2 + h17(n) + h18.1 + (-1)*h20.2
    - arithmetic tight(h1) + h19.1 + (-1)*h17(n) + h18.2 + (-1)*h20.2
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or (forall k: 1 > k or (forall n: r > n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and k >= 0 and (forall real x: r >= 0 and sqrt(r) != 0) and k >= 1) and ((exists n: n >= r and iterate(x, k, sum(j, 0, r - 1, floor(d - t*j + t*n)), floor(d + t*x)) != iterate(x, k - 1, n, floor(d + t*x))) or (forall n: (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0)))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "obtain h6: k from h1.3"
    - "case h7: 2 of h6.2"
    - "obtain h8: n from h7"
    - "case h9: 3 of h8.2"
    - "obtain h10: j from h9"
    - "case h11: 2 of h10.3"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
    - arithmetic h6.1 + tight(h9)
    - contradiction h9, h6.1
    - "obtain h10: x from h9"
    - "case h11: 2 of h10"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
    - "obtain h8: n from h7.2"
    - "case h9: 1 of h8"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
    - "obtain h10: j from h9"
    - "case h11: 2 of h10.3"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
