format: 2
id: last-arc-attained
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - V = least(j, -1, r - 1, if(frac(j/alpha) >= 1 - 1/alpha, Phi(j/alpha), r))
  formula: "r >= 2 implies (exists real theta: 1 - 1/alpha <= theta < 1 and Phi(theta) = V)"
proof:
  uses:
    - name: sawtooth_periodic
      id: sawtooth-periodic
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 1 implies (forall real theta: Phi(frac(theta)) = Phi(theta))"
    - name: sum_at_most
      id: sum-at-most
      arbitrary: [function f(x)]
      formula: "forall real c: forall a, b: a - 1 <= b and all(i, a, b, f(i) <= c) implies sum(j, a, b, f(j)) <= (b - a + 1)*c"
  steps:
    - let foot(j) = if(frac(j/alpha) >= 1 - 1/alpha, Phi(j/alpha), r)
    - let t = 1/sqrt(r)
    - "have goal: r >= 2 implies (exists real theta: 1 - 1/alpha <= theta < 1 and Phi(theta) = V)"
    - "aside h: r >= 0"
    - arithmetic goal.1 + tight(h)
    - "case h1: 2 of root(r)"
    - contradiction h1, h
    - "aside h2: r > 1"
    - arithmetic goal.1 + h2
    - "aside h3: sqrt(r) > 1"
    - arithmetic h3 + tight(h2) + h1.1*h3 + h1.2
    - "have h4: 0 < 1/alpha < 1"
    - "have h5: alpha > 1"
    - contradiction h3, h5
    - "aside h6: sqrt(r) > 0"
    - arithmetic h5 + h6
    - "aside h7: sqrt(r) != 0"
    - arithmetic (-1)*h7 + h6
    - "case h8: 2 of quotient(sqrt(r))"
    - contradiction h8, h7
    - "aside h9: t > 0"
    - arithmetic h6*h9 + h8
    - "case h10: 2 of h4"
    - contradiction h10, h9
    - arithmetic h5 + h10*h6 + (-1)*h8
    - "case h5: 2 of least[j: if(t + t*j >= floor(t*j) + 1, sum(j1, 0, r - 1, t*j - t*j1 - floor(t*j - t*j1)), r)](-1, r - 1)"
    - arithmetic goal.1 + tight(h5)
    - let t1 = sum(j, 0, r - 1, -t - t*j - floor(-t - t*j))
    - "case h6: 1 of branch[: 0 >= floor(-t) + 1](t1, r)"
    - arithmetic h4.1 + floor(-t).1 + tight(h6.1)
    - "case h7: 3 of h5.1(-1)"
    - arithmetic h7
    - arithmetic goal.1 + tight(h7)
    - let t2 = least(j, -1, r - 1, if(t + t*j >= floor(t*j) + 1, sum(j1, 0, r - 1, t*j - t*j1 - floor(t*j - t*j1)), r))
    - "have h8: exists k: frac(k/alpha) >= 1 - 1/alpha and V = Phi(k/alpha)"
    - "have h9: exists i: -1 <= i < r and V = foot(i)"
    - "obtain h10: i from h5.2"
    - "case h11: 3 of h9(i)"
    - contradiction h11, h10.1
    - arithmetic h10.2 + h11
    - contradiction h11, h10.3
    - "obtain h10: i from h9"
    - let t3 = sum(j, 0, r - 1, t*i - t*j - floor(t*i - t*j))
    - "fact h11: branch[: t + t*i >= floor(t*i) + 1]"
    - "have h12: not frac(i/alpha) >= 1 - 1/alpha"
    - "case h13: 1 of h11(t3, r)"
    - contradiction h13.1, h12
    - "have h14: t + t*i >= floor(t*i) + 1 and t2 = t3"
    - "case h15: 2 of h14"
    - contradiction h15, h12
    - "case h16: 2 of h15"
    - arithmetic h10.3 + h13.2 + h16
    - arithmetic (-1)*h10.3 + (-1)*h13.2 + h16
    - contradiction h8(i), h14
    - "have h13: V <= foot(-1)"
    - contradiction h7, h13
    - "have h14: Phi(-1/alpha) <= r"
    - "case h15: 2 of sum_at_most[j: -t - t*j - floor(-t - t*j)](1, 0, r - 1)"
    - arithmetic goal.1 + tight(h15)
    - contradiction h15, h14
    - "obtain h16: i1 from h15"
    - arithmetic h16.3 + floor(-t - t*i1).2
    - "case h15: 2 of h11(t3, r)"
    - contradiction h15.1, h12
    - "have h16: 0 >= floor(-t) + 1 and t2 = t1"
    - "case h17: 2 of h16"
    - arithmetic h4.1 + floor(-t).1 + tight(h17)
    - "case h18: 2 of h17"
    - arithmetic h10.3 + h14 + h15.2 + h18
    - arithmetic h13 + (-1)*h6.2 + h18
    - contradiction h8(-1), h16
    - "obtain h9: k from h8"
    - "case h10: 2 of sawtooth_periodic(r)"
    - arithmetic goal.1 + tight(h10)
    - let t3 = floor(t*k)
    - "have h11: t + t*k >= t3 + 1 and t3 + 1 > t*k and sum(j, 0, r - 1, t*k - t*j - t3 - floor(t*k - t*j - t3)) = t2"
    - "case h12: 3 of h11"
    - contradiction h12, h9.1
    - contradiction h12, floor(t*k).2
    - "case h13: 2 of h12"
    - arithmetic (-1)*h9.2 + h10(t*k) + h13
    - arithmetic h9.2 + (-1)*h10(t*k) + h13
    - contradiction goal.2(t*k - t3), h11
    - "aside h: 2 > r or (forall real theta: r >= 0 and sqrt(r) != 0 and (1 > t + theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and (forall j: 0 > j + 1 or j + 1 > r or r >= 0 and sqrt(r) != 0 and (floor(t*j) + 1 > t + t*j or r >= 0 and sqrt(r) != 0 and (forall j1: 0 > j1 or j1 + 1 > r or r >= 0 and sqrt(r) != 0)))))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic h.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "obtain h5: theta from h.2"
    - "case h6: 3 of h5"
    - arithmetic h.1 + tight(h6)
    - arithmetic h4 + (-1)*h6
    - "case h7: 3 of h6.3"
    - "obtain h8: j from h7"
    - "case h9: 2 of h8.3"
    - arithmetic h.1 + tight(h9)
    - arithmetic h4 + (-1)*h9
    - arithmetic h.1 + tight(h7)
    - "obtain h8: j from h7"
    - "case h9: 3 of h8.3"
    - arithmetic h.1 + tight(h9)
    - arithmetic h4 + (-1)*h9
    - "case h10: 3 of h9.2"
    - arithmetic h.1 + tight(h10)
    - arithmetic h4 + (-1)*h10
    - "obtain h11: j1 from h10"
    - "case h12: 2 of h11.3"
    - arithmetic h.1 + tight(h12)
    - arithmetic h4 + (-1)*h12
