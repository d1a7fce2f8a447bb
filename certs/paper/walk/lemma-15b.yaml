format: 2
id: lemma-15b
kind: derivation
cites: Cloitre 2026, Lemma 15(b), corrected in the last block
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - s = floor(alpha)
    - beta = alpha - s
    - t = r - s^2
    - u = floor(t/2)
    - Run(m) = sum(k, 1, r - 1, if(floor(k/alpha) = m and frac(k/alpha) < beta, 1, 0))
    - Printed(m) = u + if(frac(m*beta) >= frac(s*beta), 1, 0)
  formula: r >= 2 and NonSquare(r) implies all(m, 0, s, Run(m) = Printed(m) - if(m = s, 1, 0))
proof:
  uses:
    - name: block_members
      id: block-members
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - s = floor(alpha)
        - beta = alpha - s
        - F(m) = floor(m*alpha)
        - End(m) = r - 1 - F(s - m)
      formula: "r >= 2 and NonSquare(r) implies (forall m >= 0: forall k >= 1: (floor(k/alpha) = m iff F(m) < k <= F(m + 1)) and (k/alpha < m + beta iff k <= End(m)))"
    - name: count_interval
      id: count-interval
      arbitrary: [condition Q(x)]
      formula: "forall i, e, n: 0 <= i <= e <= n and all(k, 1, n, Q(k) iff i < k <= e) implies sum(k, 1, n, if(Q(k), 1, 0)) = e - i"
    - name: run_length
      id: run-length
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - s = floor(alpha)
        - beta = alpha - s
        - t = r - s^2
        - u = floor(t/2)
        - F(m) = floor(m*alpha)
        - Printed(m) = u + if(frac(m*beta) >= frac(s*beta), 1, 0)
        - Truncated(m) = min(Printed(m), r - 1 - F(m))
        - End(m) = r - 1 - F(s - m)
        - Length(m) = End(m) - F(m)
      formula: r >= 2 and NonSquare(r) implies all(m, 0, s, Length(m) = Printed(m) - if(m = s, 1, 0) = Truncated(m) and 0 <= Length(m) <= u + 1 and 0 <= F(m) and End(m) <= min(F(m + 1), r - 1) and (m < s implies F(m + 1) < r))
  steps:
    - let F(m) = floor(m*alpha)
    - let End(m) = r - 1 - F(s - m)
    - let Length(m) = End(m) - F(m)
    - let t1 = floor(sqrt(r))
    - let t2 = 1/sqrt(r)
    - "have goal: r >= 2 and NonSquare(r) implies all(m, 0, s, Run(m) = Printed(m) - if(m = s, 1, 0))"
    - "obtain h: m from goal.3"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic goal.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "case h5: 3 of run_length(r)"
    - contradiction h5, goal.1
    - contradiction h5, goal.2
    - "case h6: 3 of h5(m)"
    - contradiction h6, h.1
    - contradiction h6, h.2
    - "have h7: 0 <= F(m) <= End(m) < r and End(m) <= F(m + 1)"
    - "fact h8: branch[: r > floor(sqrt(r) + sqrt(r)*m) + 1](floor(sqrt(r) + sqrt(r)*m), r - 1)"
    - "case h9: 4 of h7"
    - contradiction h9, h6.5
    - contradiction h9, h6.3
    - "case h10: 2 of h8"
    - arithmetic h6.6 + h9 + tight(h10.1) + (-1)*h10.2
    - arithmetic h6.6 + h9 + (-1)*h10.2
    - "case h10: 2 of h8"
    - arithmetic h6.6 + tight(h9) + (-1)*h10.2
    - arithmetic h6.6 + tight(h9) + h10.1 + (-1)*h10.2
    - "let down(k) := floor(k/alpha) = m and frac(k/alpha) < beta"
    - "aside h8: sqrt(r) > 0"
    - arithmetic h4 + h8
    - "aside h9: sqrt(r) != 0"
    - arithmetic (-1)*h9 + h8
    - "case h10: 2 of quotient(sqrt(r))"
    - contradiction h10, h9
    - "case h11: 3 of block_members(r)"
    - contradiction h11, goal.1
    - contradiction h11, goal.2
    - "case h12: 2 of h11(m)"
    - contradiction h12, h.1
    - "have h13: all(k, 1, r - 1, down(k) iff F(m) < k <= End(m))"
    - "obtain h14: k from h13"
    - "case h15: 2 of h12(k)"
    - contradiction h15, h14.1
    - "case h16: 2 of h15.4"
    - "case h17: 1 of h15.3"
    - contradiction h17, h16
    - "case h18: 2 of h14.3"
    - arithmetic h17 + (-1)*h18.1 + h18.2
    - contradiction h18.2, h16
    - "case h17: 2 of h15.3"
    - contradiction h17, h16
    - "case h18: 2 of h15.1"
    - "case h19: 1 of h18"
    - arithmetic floor(t2*k).1 + floor(sqrt(r)).2 + h16 + tight(h19)
    - "case h20: 2 of h14.3"
    - contradiction h20.1, h18
    - "case h21: 2 of h15.2"
    - contradiction h21, h20.1
    - contradiction h21, h18
    - arithmetic floor(t2*k).2 + floor(sqrt(r) + sqrt(r)*m).2 + tight(h19) + tight(h21) + h4*h16 + floor(sqrt(r)).2*h4 + (k)*h10
    - "case h19: 3 of h15.2"
    - contradiction h19, h18.1
    - contradiction h19, h18.2
    - "case h20: 2 of h14.3"
    - "case h21: 2 of h20.3"
    - contradiction h21, h18.1
    - contradiction h21, h17
    - "case h21: 2 of h20.3"
    - contradiction h21, h19
    - arithmetic h16 + h19 + h21
    - "case h14: 5 of count_interval[k: floor(t2*k) = m and sqrt(r) + floor(t2*k) > t1 + t2*k](floor(sqrt(r)*m), r - floor(sqrt(r)*t1 - sqrt(r)*m) - 1, r - 1)"
    - contradiction h14, h7.1
    - contradiction h14, h7.2
    - arithmetic tight(h7.3) + tight(h14)
    - contradiction h14, h13
    - "have h15: Run(m) = Length(m)"
    - contradiction h14, h15
    - "case h16: 2 of h.3"
    - arithmetic h15 + h6.1 + tight(h16)
    - arithmetic (-1)*h15 + (-1)*h6.1 + tight(h16)
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or t1^2 = r or r >= 0 and (forall m: 0 > m or m > t1 or (forall k: 1 > k or k + 1 > r or r >= 0 and sqrt(r) != 0 and (floor(t2*k) != m or r >= 0 and sqrt(r) != 0)) and r >= 0)"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "case h6: 2 of h1.3"
    - arithmetic h1.1 + tight(h6)
    - "obtain h7: m from h6"
    - "case h8: 1 of h7.3"
    - arithmetic h1.1 + tight(h8)
    - "obtain h9: k from h8"
    - "case h10: 3 of h9.3"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - "case h11: 2 of h10.2"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
