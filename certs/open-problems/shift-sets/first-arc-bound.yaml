format: 2
id: first-arc-bound
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - U = greatest(j, 1, r - 1, if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0))
  formula: "r >= 2 and NonSquare(r) implies (forall real theta: 0 <= theta < 1/alpha implies Phi(theta) < U)"
proof:
  uses:
    - name: inverse_root_irrational
      id: inverse-root-irrational
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
      formula: "r >= 1 and NonSquare(r) implies (forall q: frac(q/alpha) = 0 implies q = 0)"
    - name: sawtooth_before_drop
      id: sawtooth-before-drop
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "forall k >= 0: k < r implies (forall real theta: all(j, 0, r - 1, j = k or frac(theta - j/alpha) < frac(theta - k/alpha)) implies Phi(theta) = Phi(k/alpha) + 1 - r*(1 - frac(theta - k/alpha)))"
  steps:
    - let peak(j) = if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0)
    - let t = 1/sqrt(r)
    - "have goal: r >= 2 and NonSquare(r) implies (forall real theta: 0 <= theta < 1/alpha implies Phi(theta) < U)"
    - "obtain h: theta from goal.3"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic goal.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "have h5: 0 < 1/alpha < 1"
    - "have h6: alpha > 1"
    - contradiction h4, h6
    - "aside h7: sqrt(r) > 0"
    - arithmetic h6 + h7
    - "aside h8: sqrt(r) != 0"
    - arithmetic (-1)*h8 + h7
    - "case h9: 2 of quotient(sqrt(r))"
    - contradiction h9, h8
    - "aside h10: t > 0"
    - arithmetic h7*h10 + h9
    - "case h11: 2 of h5"
    - contradiction h11, h10
    - arithmetic h6 + h11*h7 + (-1)*h9
    - let f(j) = frac(theta - j/alpha)
    - "case h6: 2 of greatest[j: theta - t*j - floor(theta - t*j)](0, r - 1)"
    - arithmetic goal.1 + tight(h6)
    - "have h7: exists k: 0 <= k < r and all(j, 0, r - 1, f(j) <= f(k))"
    - "obtain h8: i from h6.2"
    - "case h9: 3 of h7(i)"
    - contradiction h9, h8.1
    - arithmetic h8.2 + h9
    - "obtain h10: j from h9"
    - "case h11: 3 of h6.1(j)"
    - contradiction h11, h10.1
    - contradiction h11, h10.2
    - arithmetic (-1)*h8.3 + h10.3 + h11
    - "obtain h8: k from h7"
    - "case h9: 3 of inverse_root_irrational(r)"
    - arithmetic goal.1 + tight(h9)
    - contradiction h9, goal.2
    - "have h10: all(j, 0, r - 1, j = k or f(j) < f(k))"
    - "obtain h11: j from h10"
    - "case h12: 3 of h8.3(j)"
    - contradiction h12, h11.1
    - contradiction h12, h11.2
    - "have h13: f(j) <= f(k)"
    - contradiction h12, h13
    - "fact h14: floor(t*k - t*j)"
    - "aside h15: floor(theta - t*k) + floor(t*k - t*j) >= floor(theta - t*j)"
    - arithmetic h11.4 + h14.2 + tight(h15)
    - "case h16: 2 of h9(k - j)"
    - "case h17: 2 of h16"
    - contradiction h17, h14.1
    - arithmetic h13 + h17 + h15
    - "case h17: 2 of h11.3"
    - arithmetic (-1)*h16 + tight(h17)
    - arithmetic h16 + tight(h17)
    - "case h11: 3 of sawtooth_before_drop(r, k)"
    - contradiction h11, h8.1
    - contradiction h11, h8.2
    - "case h12: 2 of h11(theta)"
    - contradiction h12, h10
    - "have h13: Phi(theta) = Phi(k/alpha) + 1 - r*(1 - f(k))"
    - contradiction h12, h13
    - "fact h14: floor(theta - t*k)"
    - "have h15: r*(1 - f(k)) > 0"
    - arithmetic h15 + 2*h14.2 + h14.2*goal.1
    - "case h16: 3 of h8.3(1)"
    - arithmetic h16
    - contradiction h16, goal.1
    - "have h17: f(1) <= f(k)"
    - contradiction h16, h17
    - "have h18: f(1) = theta + 1 - 1/alpha"
    - "fact h19: floor(theta - t)"
    - "case h20: 2 of h18"
    - arithmetic h.2 + h19.1 + tight(h20)
    - arithmetic h.1 + h5.2 + h19.2 + tight(h20)
    - "have h19: frac(k/alpha) = theta + 1 - f(k)"
    - "case h20: 2 of h19"
    - arithmetic h5.2 + h17 + h18 + floor(t*k).1 + tight(h20)
    - arithmetic h.1 + h14.2 + floor(t*k).2 + tight(h20)
    - "have h20: k != 0"
    - "aside h21: floor(t*k) = 0"
    - "case h22: 2 of h21"
    - arithmetic floor(t*k).2 + tight(h22) + (t)*h20
    - arithmetic h.1 + h19 + h14.2 + tight(h22) + (-t)*h20
    - arithmetic h.1 + h19 + h14.2 + h21 + (-t)*h20
    - "case h21: 2 of greatest[j: if(t + floor(t*j) >= t*j, sum(j1, 0, r - 1, t*j - t*j1 - floor(t*j - t*j1)) + 1, 0)](1, r - 1)"
    - contradiction h21, goal.1
    - "case h22: 2 of h20"
    - contradiction h22, h8.1
    - "case h23: 3 of h21.1(k)"
    - arithmetic tight(h22) + tight(h23)
    - arithmetic tight(h8.2) + tight(h23)
    - "have h24: peak(k) <= U"
    - contradiction h23, h24
    - "case h25: 2 of branch[: t + floor(t*k) >= t*k](sum(j, 0, r - 1, t*k - t*j - floor(t*k - t*j)) + 1, 0)"
    - arithmetic h.3 + (-1)*h13 + h15 + h24 + h25.2
    - arithmetic h17 + h18 + (-1)*h19 + h25.1
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or (forall real theta: r >= 0 and sqrt(r) != 0 and (0 > theta or theta >= t or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 2 and (forall j: 1 > j or j + 1 > r or r >= 0 and sqrt(r) != 0 and (t*j > t + floor(t*j) or r >= 0 and sqrt(r) != 0 and (forall j1: 0 > j1 or j1 + 1 > r or r >= 0 and sqrt(r) != 0)))))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "obtain h6: theta from h1.3"
    - "case h7: 3 of h6"
    - arithmetic h1.1 + tight(h7)
    - arithmetic h5 + (-1)*h7
    - "case h8: 3 of h7.3"
    - "obtain h9: j from h8"
    - "case h10: 2 of h9.3"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - contradiction h8, h1.1
    - "obtain h9: j from h8"
    - "case h10: 3 of h9.3"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - "case h11: 3 of h10.2"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
    - "obtain h12: j1 from h11"
    - "case h13: 2 of h12.3"
    - arithmetic h1.1 + tight(h13)
    - arithmetic h5 + (-1)*h13
