format: 2
id: walk-in-block
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - s = floor(alpha)
    - beta = alpha - s
    - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
    - P(m) = sum(k, 1, m, Delta(k))
    - F(m) = floor(m*alpha)
    - H(m) = P(F(m))
    - End(m) = r - 1 - F(s - m)
  formula: "r >= 2 and NonSquare(r) implies all(m, 0, s, forall j >= F(m): j <= F(m + 1) and j < r implies P(j) = H(m) + (j - F(m))*beta - (min(j, End(m)) - F(m)))"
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
    - name: lemma_9a
      id: lemma-9a
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - s = floor(alpha)
        - beta = alpha - s
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - C(j) = sum(k, 1, j, if(frac(k/alpha) < beta, 1, 0))
      formula: r >= 2 and NonSquare(r) implies all(k, 1, r - 1, Delta(k) = if(frac(k/alpha) < beta, beta - 1, beta)) and all(j, 0, r - 1, P(j) = j*beta - C(j))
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
    - let t = floor(sqrt(r))
    - "have goal: r >= 2 and NonSquare(r) implies all(m, 0, s, forall j >= F(m): j <= F(m + 1) and j < r implies P(j) = H(m) + (j - F(m))*beta - (min(j, End(m)) - F(m)))"
    - "obtain h: m from goal.3"
    - "case h1: 3 of run_length(r)"
    - contradiction h1, goal.1
    - contradiction h1, goal.2
    - "case h2: 3 of h1(m)"
    - contradiction h2, h.1
    - contradiction h2, h.2
    - "have h3: 0 <= F(m) <= End(m)"
    - "case h4: 2 of h3"
    - contradiction h4, h2.5
    - contradiction h4, h2.3
    - "obtain h4: j0 from h.3"
    - let t1 = floor(sqrt(r)*m)
    - "aside h5: j0 >= t1"
    - contradiction h4.1, h5
    - let t2 = 1/sqrt(r)
    - let t3 = floor(sqrt(r)*t - sqrt(r)*m)
    - "case h6: 6 of induction[j: j >= t1 and floor(sqrt(r) + sqrt(r)*m) >= j and r > j and sqrt(r)*t1 + sum(k, 1, j, r*t2 - floor(t2*k) - floor(r*t2 - t2*k) - 1) + t*j + if(r > t3 + j + 1, j, r - t3 - 1) != t1 + sum(k, 1, t1, r*t2 - floor(t2*k) - floor(r*t2 - t2*k) - 1) + t*t1 + sqrt(r)*j](t1, j0)"
    - contradiction h6, h5
    - contradiction h6, h4.1
    - contradiction h6, h4.2
    - contradiction h6, h4.3
    - contradiction h6, h4.4
    - "obtain h7: j from h6"
    - "fact h8: branch[: r > t3 + j + 1](j, r - t3 - 1)"
    - "have h9: not j = F(m)"
    - "case h10: 2 of equals[z: sum(k, 1, z, r*t2 - floor(t2*k) - floor(r*t2 - t2*k) - 1)](j, t1)"
    - contradiction h10, h9
    - "have h11: P(j) = H(m)"
    - contradiction h10, h11
    - "case h12: 2 of h7.5"
    - "case h13: 2 of h8"
    - arithmetic h7.1 + h11 + h12 + h13.2 + (t - sqrt(r))*h9
    - arithmetic h3.2 + h11 + h12 + h13.2 + (t - sqrt(r))*h9
    - "case h13: 2 of h8"
    - arithmetic (sqrt(r) - t - 1)*h9 + (-1)*h11 + h12 + (-1)*h13.2
    - arithmetic (sqrt(r) - t - 1)*h9 + (-1)*h11 + h12 + h13.1 + (-1)*h13.2
    - "case h10: 2 of h9"
    - contradiction h10, h7.1
    - "case h11: 6 of h7.6(j - 1)"
    - arithmetic tight(h10) + tight(h11)
    - arithmetic h11
    - arithmetic tight(h10) + tight(h11)
    - arithmetic h7.3 + tight(h11)
    - arithmetic tight(h7.4) + h11
    - "case h12: 3 of lemma_9a(r)"
    - contradiction h12, goal.1
    - contradiction h12, goal.2
    - "case h13: 3 of h12.1(j)"
    - arithmetic h3.1 + tight(h10) + tight(h13)
    - arithmetic tight(h7.4) + tight(h13)
    - "have h14: Delta(j) = if(frac(j/alpha) < beta, beta - 1, beta)"
    - contradiction h13, h14
    - "case h15: 3 of block_members(r)"
    - contradiction h15, goal.1
    - contradiction h15, goal.2
    - "case h16: 2 of h15(m)"
    - contradiction h16, h.1
    - "case h17: 2 of h16(j)"
    - arithmetic h3.1 + tight(h10) + tight(h17)
    - "case h18: 3 of h17.2"
    - contradiction h18, h10
    - contradiction h18, h7.3
    - "fact h19: branch[: r >= t3 + j + 1]"
    - "have h20: Delta(j) = beta - if(j <= End(m), 1, 0)"
    - "fact h21: branch[: sqrt(r) + floor(t2*j) > t + t2*j](sqrt(r) - t - 1, sqrt(r) - t)"
    - "case h22: 2 of h17.4"
    - "case h23: 1 of h17.3"
    - contradiction h23, h22
    - "case h24: 2 of h21"
    - arithmetic (-1)*h18 + h23 + h24.1
    - "case h25: 2 of h19(1, 0)"
    - contradiction h25.1, h22
    - "case h26: 2 of h20"
    - arithmetic h14 + h24.2 + h25.2 + h26
    - arithmetic (-1)*h14 + (-1)*h24.2 + (-1)*h25.2 + h26
    - "case h23: 2 of h17.3"
    - contradiction h23, h22
    - "case h24: 1 of h21"
    - arithmetic h18 + h22 + h24.1
    - "case h25: 1 of h19(1, 0)"
    - contradiction h25.1, h23
    - "case h26: 2 of h20"
    - arithmetic h14 + h24.2 + h25.2 + h26
    - arithmetic (-1)*h14 + (-1)*h24.2 + (-1)*h25.2 + h26
    - "case h21: 2 of sum_last[k: r*t2 - floor(t2*k) - floor(r*t2 - t2*k) - 1](1, j)"
    - arithmetic h3.1 + tight(h10) + tight(h21)
    - "fact h22: branch[: r > t3 + j](j - 1, r - t3 - 1)"
    - "case h23: 2 of h7.5"
    - "case h24: 2 of h19(1, 0)"
    - "case h25: 2 of h8"
    - "case h26: 2 of h22"
    - arithmetic h20 + h11 + h23 + h21 + (-1)*h24.2 + h25.2 + (-1)*h26.2
    - arithmetic tight(h25.1) + h26.1
    - "case h26: 2 of h22"
    - arithmetic h20 + h11 + h23 + h21 + h24.1 + (-1)*h24.2 + h25.2 + (-1)*h26.2
    - arithmetic h24.1 + h26.1
    - "case h25: 2 of h22"
    - arithmetic tight(h24.1) + tight(h25.1)
    - "case h26: 2 of h8"
    - arithmetic tight(h24.1) + tight(h26.1)
    - arithmetic h20 + h11 + h23 + h21 + (-1)*h24.2 + (-1)*h25.2 + h26.2
    - "case h24: 2 of h19(1, 0)"
    - "case h25: 2 of h8"
    - "case h26: 2 of h22"
    - arithmetic (-1)*h20 + (-1)*h11 + h23 + (-1)*h21 + h24.2 + (-1)*h25.2 + h26.2
    - arithmetic tight(h25.1) + h26.1
    - "case h26: 2 of h22"
    - arithmetic (-1)*h20 + (-1)*h11 + h23 + (-1)*h21 + h24.2 + h25.1 + (-1)*h25.2 + h26.2
    - arithmetic h24.1 + h26.1
    - "case h25: 2 of h22"
    - arithmetic tight(h24.1) + tight(h25.1)
    - "case h26: 2 of h8"
    - arithmetic tight(h24.1) + tight(h26.1)
    - arithmetic (-1)*h20 + (-1)*h11 + h23 + (-1)*h21 + h24.2 + h25.2 + (-1)*h26.2
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or t^2 = r or r >= 0 and (forall m: 0 > m or m > t or (forall j: r >= 0 and (floor(sqrt(r)*m) > j or r >= 0 and (j > floor(sqrt(r) + sqrt(r)*m) or j >= r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0) and r >= 0 and (forall k: 1 > k or k > floor(sqrt(r)*m) or r >= 0 and sqrt(r) != 0)))))"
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
    - "obtain h8: j from h7.3"
    - "case h9: 2 of h8"
    - arithmetic h1.1 + tight(h9)
    - "case h10: 2 of h9.2"
    - arithmetic h1.1 + tight(h10)
    - "case h11: 3 of h10.3"
    - "obtain h12: k from h11"
    - "case h13: 2 of h12.3"
    - arithmetic h1.1 + tight(h13)
    - arithmetic h5 + (-1)*h13
    - arithmetic h1.1 + tight(h11)
    - "obtain h12: k from h11"
    - "case h13: 2 of h12.3"
    - arithmetic h1.1 + tight(h13)
    - arithmetic h5 + (-1)*h13
