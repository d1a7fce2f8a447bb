format: 2
id: sawtooth-peak
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - M(k) = r - k + sum(j, 1, k, frac(j/alpha)) - sum(j, 1, r - 1 - k, frac(j/alpha))
  formula: "r >= 2 and NonSquare(r) implies (forall k >= 0: k < r implies (exists real g > 0: forall real e > 0: e < g implies Phi(k/alpha - e) = M(k) - r*e))"
proof:
  uses:
    - name: phase_nonzero
      id: phase-nonzero
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
      formula: "r >= 2 and NonSquare(r) implies (forall k: k != 0 implies frac(k/alpha) != 0)"
    - name: sawtooth_at_drop
      id: sawtooth-at-drop
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - Sigma = sum(j, 1, r - 1, frac(j/alpha))
        - M(k) = r - k + sum(j, 1, k, frac(j/alpha)) - sum(j, 1, r - 1 - k, frac(j/alpha))
      formula: r >= 2 and NonSquare(r) implies all(k, 0, r - 1, Phi(k/alpha) + 1 = M(k) = r - Sigma + P(k))
    - name: sawtooth_before_drop
      id: sawtooth-before-drop
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "forall k >= 0: k < r implies (forall real theta: all(j, 0, r - 1, j = k or frac(theta - j/alpha) < frac(theta - k/alpha)) implies Phi(theta) = Phi(k/alpha) + 1 - r*(1 - frac(theta - k/alpha)))"
  steps:
    - "have goal: r >= 2 and NonSquare(r) implies (forall k >= 0: k < r implies (exists real g > 0: forall real e > 0: e < g implies Phi(k/alpha - e) = M(k) - r*e))"
    - "obtain h: k from goal.3"
    - let gap(j) = if(j = k, 1, frac((k - j)/alpha))
    - let t = 1/sqrt(r)
    - "case h1: 2 of least[j: if(j = k, 1, t*k - t*j - floor(t*k - t*j))](0, r - 1)"
    - arithmetic goal.1 + tight(h1)
    - "have h2: exists i: 0 <= i < r and all(j, 0, r - 1, gap(i) <= gap(j))"
    - "obtain h3: i from h1.2"
    - "case h4: 3 of h2(i)"
    - contradiction h4, h3.1
    - arithmetic h3.2 + h4
    - "obtain h5: j from h4"
    - "case h6: 3 of h1.1(j)"
    - contradiction h6, h5.1
    - contradiction h6, h5.2
    - arithmetic h3.3 + h5.3 + h6
    - "obtain h3: i from h2"
    - let t1 = floor(t*k - t*i)
    - "have h4: exists real g: g = gap(i)"
    - "case h5: 2 of h4(if(i = k, 1, t*k - t*i - t1))"
    - arithmetic h5
    - arithmetic h5
    - "obtain h5: g from h4"
    - "case h6: 3 of phase_nonzero(r)"
    - contradiction h6, goal.1
    - contradiction h6, goal.2
    - "have h7: 0 < g <= 1"
    - "fact h8: branch[: i = k](1, t*k - t*i - t1)"
    - "case h9: 2 of h6(k - i)"
    - "case h10: 1 of h8"
    - "case h11: 2 of h10.1"
    - arithmetic (-1)*h9 + tight(h11)
    - arithmetic h9 + tight(h11)
    - "case h11: 2 of h7"
    - arithmetic h5 + h10.2 + h11
    - arithmetic (-1)*h5 + (-1)*h10.2 + h11
    - "fact h10: floor(t*k - t*i)"
    - "case h11: 2 of h9"
    - contradiction h11, h10.1
    - "case h12: 2 of h7"
    - "case h13: 2 of h8"
    - arithmetic h5 + h12 + h13.2
    - arithmetic h5 + h11 + h12 + h13.2
    - "case h13: 2 of h8"
    - arithmetic (-1)*h5 + h12 + (-1)*h13.2
    - arithmetic (-1)*h5 + h10.2 + h12 + (-1)*h13.2
    - "case h8: 3 of sawtooth_at_drop(r)"
    - contradiction h8, goal.1
    - contradiction h8, goal.2
    - "case h9: 3 of h8(k)"
    - contradiction h9, h.1
    - arithmetic tight(h.2) + tight(h9)
    - "case h10: 3 of sawtooth_before_drop(r, k)"
    - contradiction h10, h.1
    - contradiction h10, h.2
    - "have h11: forall real e: 0 >= e or e >= g or r*e + k + sum(j, 1, r - k - 1, t*j - floor(t*j)) + sum(j, 0, r - 1, t*k - t*j - e - floor(t*k - t*j - e)) = r + sum(j, 1, k, t*j - floor(t*j))"
    - "obtain h12: e from h11"
    - "have h13: floor(-e) = -1"
    - "case h14: 2 of h13"
    - arithmetic h7.2 + h12.2 + floor(-e).2 + tight(h14)
    - arithmetic h12.1 + floor(-e).1 + tight(h14)
    - "have h14: all(j, 0, r - 1, j = k or frac((k - j)/alpha - e) < frac(-e))"
    - "obtain h15: j from h14"
    - "case h16: 3 of h3.3(j)"
    - contradiction h16, h15.1
    - contradiction h16, h15.2
    - "have h17: g <= gap(j)"
    - arithmetic h17 + (-1)*h5 + h16
    - let t2 = floor(t*k - t*j)
    - "case h18: 2 of branch[: j = k](1, t*k - t*j - t2)"
    - contradiction h18.1, h15.3
    - "aside h19: floor(t*k - e - t*j) >= floor(-e) + t2 + 1"
    - arithmetic h12.2 + (-1)*h13 + h17 + floor(t*k - e - t*j).2 + (-1)*h18.2 + tight(h19)
    - arithmetic h15.4 + floor(t*k - t*j).2 + h19
    - "case h15: 2 of h10(t*k - e)"
    - contradiction h15, h14
    - "case h16: 2 of h12.3"
    - arithmetic h16 + (-r)*h13 + h9.1 + h15
    - arithmetic h16 + (r)*h13 + (-1)*h9.1 + (-1)*h15
    - "case h12: 2 of h.3(g)"
    - contradiction h12, h7.1
    - contradiction h12, h11
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or (forall k: 0 > k or k >= r or (forall real g: 0 >= g or (forall real e: 0 >= e or e >= g or r >= 0 and sqrt(r) != 0 and (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and (forall j: 1 > j or j > k or r >= 0 and sqrt(r) != 0) and (forall j: 1 > j or j + k + 1 > r or r >= 0 and sqrt(r) != 0))))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "obtain h6: k from h1.3"
    - "obtain h7: g from h6.3"
    - "obtain h8: e from h7.2"
    - "case h9: 5 of h8.3"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
    - "obtain h10: j from h9"
    - "case h11: 2 of h10.3"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
    - "obtain h10: j from h9"
    - "case h11: 2 of h10.3"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
    - "obtain h10: j from h9"
    - "case h11: 2 of h10.3"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
