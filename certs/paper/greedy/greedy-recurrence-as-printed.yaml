format: 2
id: greedy-recurrence-as-printed
kind: derivation
cites: Cloitre 2026, the recurrences of the greedy solution, as printed
claim:
  defs:
    - unit(n) = floor(iterate(x, n, 1, if(8*x <= n, 2*x, x)))
    - g(n) = if(n < 1, 0, if(n < 4, min(n, 2), max(unit(n) + floor((n + 1)/2), n - 2*unit(n))))
  formula: "forall n >= 1: g(2*n + 1) = g(n) + g(n + 1)"
  refuted: true
  at: [1]
proof:
  steps:
    - let t = floor(iterate(x, 2, 1, if(2 >= 8*x, 2*x, x)))
    - let t1 = if(2 > 3*t + floor(3/2), 2 - 2*t, t + floor(3/2))
    - let t2 = if(2 > 0, if(0 > 0, 2, 2), t1)
    - "fact h: branch[: 0 > 1]"
    - "case h1: 2 of h(0, t2)"
    - arithmetic h1.1
    - "case h2: 1 of branch[: 2 > 0](if(0 > 0, 2, 2), t1)"
    - arithmetic h2.1
    - "fact h3: branch[: 0 > 0]"
    - "case h4: 2 of h3(2, 2)"
    - arithmetic h4.1
    - let t3 = floor(iterate(x, 1, 1, if(1 >= 8*x, 2*x, x)))
    - let t4 = if(1 > 3*t3 + floor(1), 1 - 2*t3, t3 + floor(1))
    - let t5 = if(3 > 0, if(1 > 0, 1, 2), t4)
    - "case h5: 2 of h3(0, t5)"
    - contradiction h5.1, h4.1
    - "case h6: 1 of branch[: 3 > 0](if(1 > 0, 1, 2), t4)"
    - arithmetic h6.1
    - "fact h7: branch[: 1 > 0]"
    - "case h8: 1 of h7(1, 2)"
    - arithmetic h8.1
    - let t6 = floor(iterate(x, 3, 1, if(3 >= 8*x, 2*x, x)))
    - let t7 = if(3 > 3*t6 + floor(2), 3 - 2*t6, t6 + floor(2))
    - let t8 = if(1 > 0, if(0 > 1, 3, 2), t7)
    - "case h9: 2 of branch[: 0 > 2](0, t8)"
    - arithmetic h9.1
    - "case h10: 1 of h7(if(0 > 1, 3, 2), t7)"
    - contradiction h10.1, h8.1
    - "case h11: 2 of h(3, 2)"
    - contradiction h11.1, h1.1
    - "have goal: 0 >= 0 and if(0 > 2, 0, t8) != if(0 > 0, 0, t5) + if(0 > 1, 0, t2)"
    - "case h12: 2 of goal"
    - contradiction h12, h4.1
    - arithmetic h1.2 + h2.2 + h4.2 + h5.2 + h6.2 + h8.2 + (-1)*h9.2 + (-1)*h10.2 + (-1)*h11.2 + h12
