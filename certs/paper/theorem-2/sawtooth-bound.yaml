format: 2
id: sawtooth-bound
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
  formula: "r >= 3 and NonSquare(r) implies (exists real b < alpha/2: forall real theta: abs(Phi(theta) - r/2) <= b)"
proof:
  uses:
    - name: sawtooth_margin
      id: sawtooth-margin
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 5 and NonSquare(r) implies (forall real theta: abs(Phi(theta) - r/2) <= alpha/2 - 1/10)"
    - name: sawtooth_order_3
      id: sawtooth-order-3
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r = 3 implies (forall real theta: abs(Phi(theta) - r/2) <= 5/2 - alpha)"
  steps:
    - "aside h: 4 >= 0"
    - arithmetic h
    - "case h1: 2 of root(4)"
    - contradiction h1, h
    - "aside h2: sqrt(4) > 1"
    - arithmetic h2 + h1.1*h2 + h1.2
    - "aside h3: sqrt(4) = 2"
    - "case h4: 2 of h3"
    - arithmetic 3*h4 + h2*h4 + h1.2
    - arithmetic 4*h4 + h4*h4 + (-1)*h1.2
    - "aside h4: floor(sqrt(4)) = 2"
    - "case h5: 2 of h4"
    - arithmetic h3 + floor(sqrt(4)).2 + tight(h5)
    - arithmetic (-1)*h3 + floor(sqrt(4)).1 + tight(h5)
    - let t = floor(sqrt(r))
    - "have goal: r >= 3 and NonSquare(r) implies (exists real b < alpha/2: forall real theta: abs(Phi(theta) - r/2) <= b)"
    - "case h5: 2 of goal.3(sqrt(r)/2 - 1/10)"
    - arithmetic h5
    - let t1 = 1/sqrt(r)
    - "have h6: not r >= 5"
    - "case h7: 3 of sawtooth_margin(r)"
    - contradiction h7, h6
    - contradiction h7, goal.2
    - "have h8: forall real theta: sqrt(r)/2 >= if(r/2 > sum(j, 0, r - 1, theta - t1*j - floor(theta - t1*j)), r/2 - sum(j, 0, r - 1, theta - t1*j - floor(theta - t1*j)), sum(j, 0, r - 1, theta - t1*j - floor(theta - t1*j)) - r/2) + 1/10"
    - contradiction h7, h8
    - contradiction h5, h8
    - "have h7: r != 4"
    - "case h8: 2 of equals[z: floor(sqrt(z))](r, 4)"
    - contradiction h8, h7
    - "case h9: 2 of goal.2"
    - arithmetic (-1)*h7 + tight(h9) + (t + 2)*h8 + (t + 2)*h4
    - arithmetic h7 + tight(h9) + (-t - 2)*h8 + (-t - 2)*h4
    - "aside h8: r >= 0"
    - arithmetic goal.1 + tight(h8)
    - "case h9: 2 of root(r)"
    - contradiction h9, h8
    - "aside h10: r > 1"
    - arithmetic goal.1 + h10
    - "aside h11: sqrt(r) > 1"
    - arithmetic h11 + tight(h10) + h9.1*h11 + h9.2
    - "case h12: 1 of h7"
    - arithmetic tight(h6) + tight(h12)
    - "have h13: r = 3"
    - "case h14: 2 of h13"
    - contradiction h14, goal.1
    - arithmetic tight(h12) + tight(h14)
    - "have h14: alpha > 5/3"
    - arithmetic 8*h14 + 3*h11*h14 + 3*h13 + 3*h9.2
    - "case h15: 2 of sawtooth_order_3(r)"
    - contradiction h15, h13
    - "have h16: forall real theta: 5/2 >= sqrt(r) + if(r/2 > sum(j, 0, r - 1, theta - t1*j - floor(theta - t1*j)), r/2 - sum(j, 0, r - 1, theta - t1*j - floor(theta - t1*j)), sum(j, 0, r - 1, theta - t1*j - floor(theta - t1*j)) - r/2)"
    - contradiction h15, h16
    - "case h17: 2 of goal.3(5/2 - sqrt(r))"
    - arithmetic 3*h14 + 2*h17
    - contradiction h17, h16
    - "aside h5: 3 > r or r >= 0"
    - arithmetic h5.1 + tight(h5.2)
    - "aside h6: 3 > r or t^2 = r or (forall real b: r >= 0 and (b >= sqrt(r)/2 or (forall real theta: forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)))"
    - "aside h7: r >= 0"
    - arithmetic h6.1 + tight(h7)
    - "case h8: 2 of root(r)"
    - contradiction h8, h7
    - "aside h9: r > 1"
    - arithmetic h6.1 + h9
    - "aside h10: sqrt(r) > 1"
    - arithmetic h10 + tight(h9) + h8.1*h10 + h8.2
    - "obtain h11: b from h6.3"
    - "case h12: 2 of h11"
    - arithmetic h6.1 + tight(h12)
    - "obtain h13: theta from h12.2"
    - "obtain h14: j from h13"
    - "case h15: 2 of h14.3"
    - arithmetic h6.1 + tight(h15)
    - arithmetic h10 + (-1)*h15
