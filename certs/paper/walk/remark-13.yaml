format: 2
id: remark-13
kind: derivation
cites: Cloitre 2026, Remark 13
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - s = floor(alpha)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - "IsInf(L) := (forall real theta >= 0: theta < 1 implies Phi(theta) >= L) and (forall real y > L: exists real theta >= 0: theta < 1 and Phi(theta) < y)"
    - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
    - P(m) = sum(k, 1, m, Delta(k))
    - maxP = greatest(j, 0, r - 1, P(j))
    - minP = least(j, 0, r - 1, P(j))
  formula: "forall n >= 1: r = n^2 + 1 implies NonSquare(r) and s = n and IsInf(Phi(0)) and maxP - minP <= alpha - 1"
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
    - name: lemma_15a
      id: lemma-15a
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - s = floor(alpha)
        - beta = alpha - s
      formula: r >= 2 and NonSquare(r) implies all(k, 1, r - 1, 0 <= floor(k/alpha) <= s and (frac(k/alpha) < beta iff k < floor(k/alpha)*alpha + alpha*beta) and all(i, 1, k, floor(i/alpha) = floor(k/alpha) and frac(k/alpha) < beta implies frac(i/alpha) < beta))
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
    - name: root_parts
      id: root-parts
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - s = floor(alpha)
        - beta = alpha - s
        - t = r - s^2
        - F(m) = floor(m*alpha)
      formula: r >= 2 and NonSquare(r) implies s >= 1 and 0 < beta < 1 and 1 <= t <= 2*s and 2*s*beta + beta^2 = t and F(s) < r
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
    - name: sawtooth_extrema
      id: sawtooth-extrema
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - "IsSup(U) := (forall real theta >= 0: theta < 1 implies Phi(theta) <= U) and (forall real y < U: exists real theta >= 0: theta < 1 and Phi(theta) > y)"
        - "IsInf(L) := (forall real theta >= 0: theta < 1 implies Phi(theta) >= L) and (forall real y > L: exists real theta >= 0: theta < 1 and Phi(theta) < y)"
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - Sigma = sum(j, 1, r - 1, frac(j/alpha))
        - maxP = greatest(j, 0, r - 1, P(j))
        - minP = least(j, 0, r - 1, P(j))
        - Hi = r - Sigma + maxP
        - Lo = r - 1 - Sigma + minP
      formula: r >= 2 and NonSquare(r) implies IsSup(Hi) and IsInf(Lo)
    - name: walk_oscillation
      id: walk-oscillation
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - maxP = greatest(j, 0, r - 1, P(j))
        - minP = least(j, 0, r - 1, P(j))
      formula: r >= 2 and NonSquare(r) implies (r = 2 implies maxP - minP = alpha - 1) and (r >= 3 implies maxP - minP < alpha - 1)
  steps:
    - let t = r - s^2
    - let beta = alpha - s
    - let F(m) = floor(m*alpha)
    - let End(m) = r - 1 - F(s - m)
    - let Length(m) = End(m) - F(m)
    - let t1 = 1/sqrt(r)
    - "fact h: sum_empty[k: r*t1 - floor(t1*k) - floor(r*t1 - t1*k) - 1]"
    - "case h1: 2 of h(1, 0)"
    - arithmetic h1
    - let Sigma = sum(j, 1, r - 1, frac(j/alpha))
    - "case h2: 2 of sum_empty[j: t1*j - floor(t1*j)](1, 0)"
    - arithmetic h2
    - let t2 = floor(sqrt(r))
    - "fact h3: floor(sqrt(r))"
    - "have goal: forall n >= 1: r = n^2 + 1 implies NonSquare(r) and s = n and IsInf(Phi(0)) and maxP - minP <= alpha - 1"
    - "obtain h4: n from goal"
    - "have h5: r >= 2"
    - arithmetic tight(h5) + 2*h4.1 + (n - 1)^2 + h4.2
    - "aside h6: r >= 0"
    - arithmetic h5 + tight(h6)
    - "case h7: 2 of root(r)"
    - contradiction h7, h6
    - "aside h8: r > 1"
    - arithmetic h5 + h8
    - "aside h9: sqrt(r) > 1"
    - arithmetic h9 + tight(h8) + h7.1*h9 + h7.2
    - "have h10: n < alpha < n + 1"
    - "case h11: 2 of h10"
    - arithmetic 2*h11 + h11*h11 + 2*h9*h11 + h4.2 + h7.2
    - arithmetic 2*h4.1 + 4*h11 + h11*h11 + 2*h4.1*h11 + (-1)*h4.2 + (-1)*h7.2
    - "have h11: s = n"
    - "case h12: 2 of h11"
    - arithmetic h10.1 + h3.2 + tight(h12)
    - arithmetic h10.2 + h3.1 + tight(h12)
    - "have h12: t = 1 and NonSquare(r)"
    - "case h13: 2 of h12"
    - "case h14: 2 of h13"
    - arithmetic tight(h14) + h4.2 + (-t2 - n)*h11
    - arithmetic tight(h14) + (-1)*h4.2 + (t2 + n)*h11
    - arithmetic h5 + (r)*h4.2 + (-r*n - r*t2)*h11 + (r)*h13
    - "case h13: 3 of root_parts(r)"
    - contradiction h13, h5
    - contradiction h13, h12.2
    - "have h14: 0 < beta < 1 and 2*s*beta + beta^2 = t"
    - "case h15: 3 of h14"
    - contradiction h15, h13.2
    - contradiction h15, h3.2
    - contradiction h15, h7.2
    - "aside h15: sqrt(r) > t2"
    - contradiction h14.1, h15
    - "aside h16: sqrt(r) > t2"
    - contradiction h14.1, h16
    - "aside h17: t2 > 0"
    - arithmetic h4.1 + h11 + h17
    - "have flat: all(m, 0, s, Length(m) = 0)"
    - "obtain h18: m from flat"
    - "aside h19: m >= 0"
    - contradiction h18.1, h19
    - "aside h20: t2 >= m"
    - contradiction h18.2, h20
    - "have h21: 0 <= m*beta <= s*beta"
    - "case h22: 2 of h21"
    - arithmetic h22 + h19*h15
    - arithmetic h12.1 + h22 + h20*h16 + (-1)*h4.2 + (t2 + n)*h11
    - "fact h22: floor(sqrt(r)*m - t2*m)"
    - "fact h23: floor(sqrt(r)*t2 - t2^2 - sqrt(r)*m + t2*m)"
    - "have h24: floor(m*beta) = 0 and floor((s - m)*beta) = 0"
    - "case h25: 2 of h24"
    - "case h26: 2 of h25"
    - arithmetic h21.1 + h22.2 + tight(h26)
    - arithmetic (-2)*h12.1 + 2*h21.2 + 2*h22.1 + 2*tight(h26) + (sqrt(r) - t2)^2 + h4.2 + (-t2 - n)*h11 + (-1)*h14.3
    - "case h26: 2 of h25"
    - arithmetic h21.2 + h23.2 + tight(h26)
    - arithmetic (-2)*h12.1 + 2*h21.1 + 2*h23.1 + 2*tight(h26) + (sqrt(r) - t2)^2 + h4.2 + (-t2 - n)*h11 + (-1)*h14.3
    - let t3 = floor(sqrt(r)*m - t2*m)
    - "fact h25: floor(sqrt(r)*t2 - sqrt(r)*m)"
    - "case h26: 2 of h18.3"
    - "aside h27: t2*m + t3 = floor(sqrt(r)*m)"
    - "case h28: 2 of h27"
    - arithmetic floor(sqrt(r)*m).1 + h22.2 + tight(h28)
    - arithmetic h12.1 + (-1)*h24.1 + (-1)*h24.2 + h25.1 + h23.2 + tight(h26) + tight(h28)
    - arithmetic h12.1 + (-1)*h24.1 + (-1)*h24.2 + h25.1 + h23.2 + tight(h26) + h27
    - "aside h27: t2*m + t3 = floor(sqrt(r)*m)"
    - "case h28: 2 of h27"
    - arithmetic (-1)*h12.1 + h21.2 + h24.1 + h25.2 + tight(h26) + tight(h28)
    - arithmetic h21.1 + (-1)*h24.1 + floor(sqrt(r)*m).2 + tight(h28)
    - arithmetic (-1)*h12.1 + h21.2 + h24.1 + h25.2 + tight(h26) + (-1)*h27
    - "case h18: 3 of lemma_15a(r)"
    - contradiction h18, h5
    - contradiction h18, h12.2
    - "case h19: 3 of block_members(r)"
    - contradiction h19, h5
    - contradiction h19, h12.2
    - "case h20: 3 of lemma_9a(r)"
    - contradiction h20, h5
    - contradiction h20, h12.2
    - "have rising: forall j >= 0: j < r implies P(j) >= 0"
    - "obtain h21: j0 from rising"
    - "aside h22: j0 >= 0"
    - contradiction h21.1, h22
    - "case h23: 5 of induction[j: j >= 0 and r > j and 0 > sum(k, 1, j, r*t1 - floor(t1*k) - floor(r*t1 - t1*k) - 1)](0, j0)"
    - contradiction h23, h22
    - contradiction h23, h21.1
    - contradiction h23, h21.2
    - contradiction h23, h21.3
    - "obtain h24: j from h23"
    - "have h25: not j = 0"
    - "case h26: 2 of h(1, j)"
    - arithmetic (-1)*h25 + h26
    - arithmetic h24.4 + h26
    - let m = floor(j/alpha)
    - "case h26: 2 of h25"
    - contradiction h26, h24.1
    - "case h27: 5 of h24.5(j - 1)"
    - arithmetic tight(h26) + tight(h27)
    - arithmetic h27
    - arithmetic tight(h26) + tight(h27)
    - arithmetic tight(h24.3) + h27
    - "case h28: 3 of h18(j)"
    - arithmetic tight(h26) + tight(h28)
    - arithmetic tight(h24.3) + tight(h28)
    - "have h29: 0 <= m <= s"
    - "case h30: 2 of h29"
    - contradiction h30, h28.1
    - contradiction h30, h28.2
    - let t3 = floor(t1*j)
    - "case h30: 2 of h19(t3)"
    - contradiction h30, h29.1
    - "case h31: 2 of h30(j)"
    - arithmetic tight(h26) + tight(h31)
    - "case h32: 2 of h31.1"
    - "case h33: 2 of h32"
    - arithmetic h33
    - arithmetic h33
    - "case h33: 3 of flat(t3)"
    - contradiction h33, h29.1
    - contradiction h33, h29.2
    - "have h34: frac(j/alpha) >= beta"
    - "case h35: 2 of h31.3"
    - contradiction h35, h34
    - arithmetic h35 + tight(h32.1) + (-1)*h33
    - "case h35: 2 of branch[: sqrt(r) + t3 > t2 + t1*j](sqrt(r) - t2 - 1, sqrt(r) - t2)"
    - contradiction h35.1, h34
    - "case h36: 3 of h20.1(r - j)"
    - arithmetic tight(h24.3) + tight(h36)
    - arithmetic tight(h26) + tight(h36)
    - "case h37: 3 of h20.1(j)"
    - arithmetic tight(h26) + tight(h37)
    - arithmetic tight(h24.3) + tight(h37)
    - "have h38: Delta(j) = beta"
    - "case h39: 2 of h38"
    - arithmetic h39 + h35.2 + h37
    - "case h40: 2 of branch[: sqrt(r) + t1*j + floor(r*t1 - t1*j) > t2 + r*t1](sqrt(r) - t2 - 1, sqrt(r) - t2)"
    - arithmetic floor(t1*j).2 + h39 + h40.1
    - arithmetic h39 + (-1)*h40.2 + (-1)*h36
    - "case h39: 1 of h(1, j)"
    - arithmetic h24.4 + h39
    - "case h40: 2 of sum_last[k: r*t1 - floor(t1*k) - floor(r*t1 - t1*k) - 1](1, j)"
    - contradiction h40, h39
    - arithmetic h24.4 + h10.1 + (-1)*h11 + h38 + h27 + h40
    - "case h21: 2 of least[j: sum(k, 1, j, r*t1 - floor(t1*k) - floor(r*t1 - t1*k) - 1)](0, r - 1)"
    - arithmetic h5 + tight(h21)
    - "case h22: 3 of h21.1(0)"
    - arithmetic h22
    - arithmetic h5 + tight(h22)
    - "have h23: minP = 0"
    - "have h24: exists j: 0 <= j < r and minP = P(j)"
    - "obtain h25: i from h21.2"
    - "case h26: 3 of h24(i)"
    - contradiction h26, h25.1
    - arithmetic h25.2 + h26
    - contradiction h26, h25.3
    - "obtain h25: j from h24"
    - "have h26: minP <= P(0)"
    - contradiction h22, h26
    - "case h27: 3 of rising(j)"
    - contradiction h27, h25.1
    - contradiction h27, h25.2
    - "case h28: 2 of h23"
    - arithmetic h25.3 + h27 + h28
    - arithmetic h26 + (-1)*h1 + h28
    - "case h24: 3 of sawtooth_at_drop(r)"
    - contradiction h24, h5
    - "aside h25: t2 >= n + 1"
    - arithmetic 2*h10.1 + h3.1*h9 + tight(h17)*h3.1 + 2*tight(h25) + (-1)*h7.2 + h24
    - arithmetic 2*h3.1 + h10.1*h9 + h10.1*h4.1 + 2*h25 + (-1)*h4.2 + (-1)*h7.2
    - "case h25: 3 of h24(0)"
    - arithmetic h25
    - arithmetic h5 + tight(h25)
    - "have h26: Phi(0) = r - 1 - Sigma + minP"
    - "case h27: 2 of h26"
    - arithmetic (-1)*h23 + h2 + h25.1 + h27
    - arithmetic h23 + (-1)*h2 + (-1)*h25.1 + h27
    - "case h27: 3 of sawtooth_extrema(r)"
    - contradiction h27, h5
    - "aside h28: t2 >= n + 1"
    - arithmetic 2*h10.1 + h3.1*h9 + tight(h17)*h3.1 + 2*tight(h28) + (-1)*h7.2 + h27
    - arithmetic 2*h3.1 + h10.1*h9 + h10.1*h4.1 + 2*h28 + (-1)*h4.2 + (-1)*h7.2
    - "have h28: IsInf(Phi(0))"
    - "case h29: 2 of h28"
    - "obtain h30: theta from h29"
    - "case h31: 3 of h27.3(theta)"
    - contradiction h31, h30.1
    - contradiction h31, h30.2
    - arithmetic (-1)*h26 + h30.3 + h31
    - "obtain h30: y from h29"
    - "case h31: 3 of h30.2(0)"
    - arithmetic h31
    - arithmetic h31
    - contradiction h31, h30.1
    - "case h29: 3 of walk_oscillation(r)"
    - contradiction h29, h5
    - "aside h30: t2 >= n + 1"
    - arithmetic 2*h10.1 + h3.1*h9 + tight(h17)*h3.1 + 2*tight(h30) + (-1)*h7.2 + h29
    - arithmetic 2*h3.1 + h10.1*h9 + h10.1*h4.1 + 2*h30 + (-1)*h4.2 + (-1)*h7.2
    - "have h30: maxP - minP <= alpha - 1"
    - "case h31: 1 of h29.2"
    - arithmetic h30 + h31
    - "case h32: 2 of h29.1"
    - "case h33: 2 of h32"
    - contradiction h33, h5
    - arithmetic tight(h31) + tight(h33)
    - arithmetic h30 + (-1)*h32
    - "case h31: 5 of h4.3"
    - contradiction h31, h12.2
    - contradiction h31, h11
    - contradiction h31, h28.1
    - contradiction h31, h28.2
    - contradiction h31, h30
    - let t3 = sum(j, 0, r - 1, -t1*j - floor(-t1*j))
    - "aside h4: forall n: 1 > n or r != n^2 + 1 or r >= 0 and (t2^2 = r or r >= 0 and (t2 != n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and (forall real theta: 0 > theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)) and ((exists real theta: theta >= 0 and 1 > theta and t3 > sum(j, 0, r - 1, theta - t1*j - floor(theta - t1*j))) or (forall real y: t3 >= y or (forall real theta: 0 > theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)))) and ((exists real theta: theta >= 0 and 1 > theta and t3 > sum(j, 0, r - 1, theta - t1*j - floor(theta - t1*j))) or (exists real y: y > t3 and (forall real theta: 0 > theta or theta >= 1 or sum(j, 0, r - 1, theta - t1*j - floor(theta - t1*j)) >= y)) or r >= 1 and (forall j: 0 > j or j + 1 > r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0)) and r >= 0)))"
    - "obtain h5: n from h4"
    - "case h6: 2 of h5.3"
    - arithmetic tight(h6) + (n)^2 + h5.2
    - "case h7: 2 of h6.2"
    - arithmetic tight(h7) + (n)^2 + h5.2
    - "case h8: 4 of h7.2"
    - "obtain h9: j from h8"
    - "case h10: 2 of h9.3"
    - arithmetic h9.1 + h9.2 + tight(h10)
    - arithmetic h5.1 + h3.1 + h7.1 + (-1)*h10
    - "obtain h9: theta from h8"
    - "obtain h10: j from h9.3"
    - "case h11: 2 of h10.3"
    - arithmetic h10.1 + h10.2 + tight(h11)
    - arithmetic h5.1 + h3.1 + h7.1 + (-1)*h11
    - "obtain h9: y from h8.2"
    - "obtain h10: theta from h9.2"
    - "obtain h11: j from h10.3"
    - "case h12: 2 of h11.3"
    - arithmetic h11.1 + h11.2 + tight(h12)
    - arithmetic h5.1 + h3.1 + h7.1 + (-1)*h12
    - "case h9: 3 of h8.3"
    - arithmetic tight(h9) + (n)^2 + h5.2
    - "obtain h10: j from h9"
    - "obtain h11: k from h10.3"
    - "case h12: 2 of h11.3"
    - arithmetic h10.2 + h11.1 + h11.2 + tight(h12)
    - arithmetic h5.1 + h3.1 + h7.1 + (-1)*h12
    - arithmetic tight(h9) + (n)^2 + h5.2
