format: 2
id: sawtooth-order-3
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
  formula: "r = 3 implies (forall real theta: abs(Phi(theta) - r/2) <= 5/2 - alpha)"
proof:
  uses:
    - name: sawtooth_reflect
      id: sawtooth-reflect
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 1 implies (forall real theta: Phi(theta) + Phi((r - 1)/alpha - theta) <= r)"
  steps:
    - "aside h: 3 >= 0"
    - arithmetic h
    - "case h1: 2 of root(3)"
    - contradiction h1, h
    - "aside h2: sqrt(3) > 1"
    - arithmetic h2 + h1.1*h2 + h1.2
    - "aside h3: sqrt(3) >= 71/41"
    - arithmetic 112*h3 + 41*h2*h3 + 41*h1.2
    - "aside h4: 26/15 >= sqrt(3)"
    - arithmetic 52*h4 + 15*h4*h4 + (-15)*h1.2
    - "aside h5: sqrt(3) > 0"
    - arithmetic h3 + h5
    - "aside h6: sqrt(3) != 0"
    - arithmetic (-1)*h6 + h5
    - "case h7: 2 of quotient(sqrt(3))"
    - contradiction h7, h6
    - "have goal: r = 3 implies (forall real theta: abs(Phi(theta) - r/2) <= 5/2 - alpha)"
    - let t = 1/sqrt(3)
    - "have three: forall real x: sum(j, 0, 2, frac(x - j/sqrt(3))) >= sqrt(3) - 1"
    - "obtain h8: x from three"
    - "fact h9: sum_last[j: x - t*j - floor(x - t*j)]"
    - "case h10: 2 of h9(0, 2)"
    - arithmetic h10
    - "case h11: 2 of h9(0, 1)"
    - arithmetic h11
    - "case h12: 2 of h9(0, 0)"
    - arithmetic h12
    - "case h13: 2 of sum_empty[j: x - t*j - floor(x - t*j)](0, -1)"
    - arithmetic h13
    - let t1 = floor(x - t)
    - "aside h14: floor(x - 2*t) + floor(x) + 1 > 2*t1"
    - arithmetic h8 + h4 + h10 + h11 + 3*floor(x - t).1 + h12 + h13 + h14
    - "aside h15: t1 + floor(x) >= 2*floor(x - 2*t) + 2"
    - arithmetic h8 + h10 + 3*floor(x - 2*t).1 + h11 + h12 + h13 + tight(h15) + (-t)*h1.2 + (sqrt(3))*h7
    - "aside h16: floor(x) >= t1 + 1"
    - arithmetic 2*tight(h14) + h15 + 3*tight(h16)
    - arithmetic 2*h8 + 4*h4 + 6*floor(x).1 + h15 + 3*h16 + (2*t)*h1.2 + (-2*sqrt(3))*h7 + 2*h10 + 2*h11 + 2*h12 + 2*h13
    - "aside h8: r >= 0"
    - arithmetic goal.1 + tight(h8)
    - "case h9: 2 of root(r)"
    - contradiction h9, h8
    - "aside h10: r > 1"
    - arithmetic goal.1 + h10
    - "aside h11: sqrt(r) > 1"
    - arithmetic h11 + tight(h10) + h9.1*h11 + h9.2
    - "aside h12: sqrt(r) > 0"
    - arithmetic h11 + h12
    - "aside h13: sqrt(r) != 0"
    - arithmetic (-1)*h13 + h12
    - "case h14: 2 of quotient(sqrt(r))"
    - contradiction h14, h13
    - "aside h15: 3 = r"
    - "case h16: 2 of h15"
    - arithmetic (-1)*goal.1 + tight(h16)
    - arithmetic goal.1 + tight(h16)
    - "case h16: 2 of equals[z: sqrt(z)](3, r)"
    - contradiction h16, h15
    - let t1 = 1/sqrt(r)
    - "aside h17: t1 = t"
    - "case h18: 2 of h17"
    - arithmetic (-1)*h16 + 3*h18 + (-t1)*goal.1 + (-t1)*h9.2 + (sqrt(r))*h14 + (t)*h1.2 + (-sqrt(3))*h7
    - arithmetic h16 + 3*h18 + (t1)*goal.1 + (t1)*h9.2 + (-sqrt(r))*h14 + (-t)*h1.2 + (sqrt(3))*h7
    - "have low: forall real theta: Phi(theta) >= alpha - 1"
    - "obtain h18: theta from low"
    - "case h19: 2 of equals[z: sum(j, 0, z, theta - j*t - floor(theta - j*t))](2, r - 1)"
    - contradiction h19, h15
    - "case h20: 2 of equals[z: sum(j, 0, r - 1, theta + j*z - floor(theta + j*z))](-t, -t1)"
    - contradiction h20, h17
    - arithmetic h18 + three(theta) + h16 + (-1)*h19 + (-1)*h20
    - "obtain h18: theta from goal.2"
    - let t2 = sum(j, 0, r - 1, theta - t1*j - floor(theta - t1*j))
    - "case h19: 2 of branch[: r/2 > t2](r/2 - t2, t2 - r/2)"
    - arithmetic 2*h18 + 2*low(theta) + (-1)*goal.1 + (-2)*h19.2
    - "case h20: 2 of sawtooth_reflect(r)"
    - arithmetic goal.1 + tight(h20)
    - arithmetic 2*h18 + 2*low(r*t1 - t1 - theta) + (-1)*goal.1 + (-2)*h19.2 + 2*h20(theta)
    - "aside h8: r != 3 or (forall real theta: (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0)"
    - "aside h9: r >= 0"
    - arithmetic h8.1 + tight(h9)
    - "case h10: 2 of root(r)"
    - contradiction h10, h9
    - "aside h11: r > 1"
    - arithmetic h8.1 + h11
    - "aside h12: sqrt(r) > 1"
    - arithmetic h12 + tight(h11) + h10.1*h12 + h10.2
    - "obtain h13: theta from h8.2"
    - "case h14: 1 of h13"
    - arithmetic h8.1 + tight(h14)
    - "obtain h15: j from h14"
    - "case h16: 2 of h15.3"
    - arithmetic h8.1 + tight(h16)
    - arithmetic h12 + (-1)*h16
