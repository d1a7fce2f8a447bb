format: 2
id: sawtooth-margin
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
  formula: "r >= 5 and NonSquare(r) implies (forall real theta: abs(Phi(theta) - r/2) <= alpha/2 - 1/10)"
proof:
  uses:
    - name: sawtooth_large_orders
      id: sawtooth-large-orders
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 36 and NonSquare(r) implies (forall real theta: Phi(theta) - r/2 >= 1/10 - alpha/2)"
    - name: sawtooth_middle_orders
      id: sawtooth-middle-orders
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "9 <= r < 36 and NonSquare(r) implies (forall real theta: Phi(theta) - r/2 >= 1/10 - alpha/2)"
    - name: sawtooth_reflect
      id: sawtooth-reflect
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 1 implies (forall real theta: Phi(theta) + Phi((r - 1)/alpha - theta) <= r)"
    - name: sawtooth_small_orders
      id: sawtooth-small-orders
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "5 <= r <= 8 implies (forall real theta: Phi(theta) - r/2 >= 1/10 - alpha/2)"
  steps:
    - "have goal: r >= 5 and NonSquare(r) implies (forall real theta: abs(Phi(theta) - r/2) <= alpha/2 - 1/10)"
    - "have low: forall real theta: Phi(theta) - r/2 >= 1/10 - alpha/2"
    - "case h: 1 of sawtooth_large_orders(r)"
    - contradiction h, goal.2
    - contradiction h, low
    - "case h1: 1 of sawtooth_middle_orders(r)"
    - contradiction h1, h
    - contradiction h1, goal.2
    - contradiction h1, low
    - "case h2: 3 of sawtooth_small_orders(r)"
    - contradiction h2, goal.1
    - arithmetic tight(h1) + tight(h2)
    - contradiction h2, low
    - "obtain h: theta from goal.3"
    - let t = 1/sqrt(r)
    - let t1 = sum(j, 0, r - 1, theta - t*j - floor(theta - t*j))
    - "case h1: 2 of branch[: r/2 > t1](r/2 - t1, t1 - r/2)"
    - arithmetic h + low(theta) + (-1)*h1.2
    - "case h2: 2 of sawtooth_reflect(r)"
    - arithmetic goal.1 + tight(h2)
    - arithmetic h + low(r*t - t - theta) + (-1)*h1.2 + h2(theta)
    - "aside h: 5 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 5 > r or floor(sqrt(r))^2 = r or (forall real theta: (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0)"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "obtain h6: theta from h1.3"
    - "case h7: 1 of h6"
    - arithmetic h1.1 + tight(h7)
    - "obtain h8: j from h7"
    - "case h9: 2 of h8.3"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
