format: 2
id: walk-oscillation
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
    - P(m) = sum(k, 1, m, Delta(k))
    - maxP = greatest(j, 0, r - 1, P(j))
    - minP = least(j, 0, r - 1, P(j))
  formula: r >= 2 and NonSquare(r) implies (r = 2 implies maxP - minP = alpha - 1) and (r >= 3 implies maxP - minP < alpha - 1)
proof:
  uses:
    - name: extrema_symmetric
      id: extrema-symmetric
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - Sigma = sum(j, 1, r - 1, frac(j/alpha))
        - maxP = greatest(j, 0, r - 1, P(j))
        - minP = least(j, 0, r - 1, P(j))
        - Hi = r - Sigma + maxP
        - Lo = r - 1 - Sigma + minP
      formula: r >= 2 and NonSquare(r) implies Hi + Lo = r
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
    - name: sawtooth_bound
      id: sawtooth-bound
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 3 and NonSquare(r) implies (exists real b < alpha/2: forall real theta: abs(Phi(theta) - r/2) <= b)"
  steps:
    - let Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - let Sigma = sum(j, 1, r - 1, frac(j/alpha))
    - let Lo = r - 1 - Sigma + minP
    - let Hi = r - Sigma + maxP
    - "aside h: 2 >= 0"
    - arithmetic h
    - "case h1: 2 of root(2)"
    - contradiction h1, h
    - "aside h2: sqrt(2) > 1"
    - arithmetic h2 + h1.1*h2 + h1.2
    - "aside h3: sqrt(2) >= 41/29"
    - arithmetic 70*h3 + 29*h2*h3 + 29*h1.2
    - "aside h4: 99/70 >= sqrt(2)"
    - arithmetic 99*h4 + 35*h4*h4 + (-35)*h1.2
    - "aside h5: sqrt(2) > 0"
    - arithmetic h3 + h5
    - "aside h6: sqrt(2) != 0"
    - arithmetic (-1)*h6 + h5
    - "case h7: 2 of quotient(sqrt(2))"
    - contradiction h7, h6
    - let t = 1/sqrt(2)
    - "aside h8: t > 0"
    - arithmetic h5*h8 + h7
    - "case h9: 2 of sum_last[j: t*j - floor(t*j)](1, 1)"
    - arithmetic h9
    - "aside h10: floor(t) = 0"
    - "case h11: 2 of h10"
    - arithmetic h8 + floor(t).2 + tight(h11)
    - arithmetic h4 + 2*floor(t).1 + 2*tight(h11) + (t)*h1.2 + (-sqrt(2))*h7
    - "case h11: 2 of sum_empty[j: t*j - floor(t*j)](1, 0)"
    - arithmetic h11
    - "case h12: 2 of sum_last[k: 2*t - floor(t*k) - floor(2*t - t*k) - 1](1, 1)"
    - arithmetic h12
    - "fact h13: sum_empty[k: 2*t - floor(t*k) - floor(2*t - t*k) - 1]"
    - "case h14: 2 of h13(1, 0)"
    - arithmetic h14
    - let t1 = 1/sqrt(r)
    - "case h15: 2 of sum_empty[k: r*t1 - floor(t1*k) - floor(r*t1 - t1*k) - 1](1, 0)"
    - arithmetic h15
    - "have goal: r >= 2 and NonSquare(r) implies (r = 2 implies maxP - minP = alpha - 1) and (r >= 3 implies maxP - minP < alpha - 1)"
    - "aside h16: r >= 0"
    - arithmetic goal.1 + tight(h16)
    - "case h17: 2 of root(r)"
    - contradiction h17, h16
    - "aside h18: r > 1"
    - arithmetic goal.1 + h18
    - "aside h19: sqrt(r) > 1"
    - arithmetic h19 + tight(h18) + h17.1*h19 + h17.2
    - "aside h20: sqrt(r) > 0"
    - arithmetic h19 + h20
    - "aside h21: sqrt(r) != 0"
    - arithmetic (-1)*h21 + h20
    - "case h22: 2 of quotient(sqrt(r))"
    - contradiction h22, h21
    - "case h23: 2 of least[j: sum(k, 1, j, r*t1 - floor(t1*k) - floor(r*t1 - t1*k) - 1)](0, r - 1)"
    - arithmetic goal.1 + tight(h23)
    - "have h24: exists k: 0 <= k < r and minP = P(k)"
    - "obtain h25: i from h23.2"
    - "case h26: 3 of h24(i)"
    - contradiction h26, h25.1
    - arithmetic h25.2 + h26
    - contradiction h26, h25.3
    - "obtain h25: k from h24"
    - "case h26: 3 of sawtooth_at_drop(r)"
    - contradiction h26, goal.1
    - contradiction h26, goal.2
    - "case h27: 3 of h26(k)"
    - contradiction h27, h25.1
    - arithmetic tight(h25.2) + tight(h27)
    - "have h28: Phi(k/alpha) = Lo"
    - "case h29: 2 of h28"
    - arithmetic (-1)*h25.3 + h27.1 + h27.2 + h29
    - arithmetic h25.3 + (-1)*h27.1 + (-1)*h27.2 + h29
    - "case h29: 3 of extrema_symmetric(r)"
    - contradiction h29, goal.1
    - contradiction h29, goal.2
    - "have h30: Hi + Lo = r"
    - contradiction h29, h30
    - "have h31: not r >= 3"
    - "case h32: 3 of sawtooth_bound(r)"
    - contradiction h32, h31
    - contradiction h32, goal.2
    - "have h33: exists real b: b < alpha/2 and abs(Phi(k/alpha) - r/2) <= b"
    - "obtain h34: b from h32"
    - "case h35: 2 of h33(b)"
    - contradiction h35, h34.1
    - contradiction h35, h34.2(t1*k)
    - "obtain h34: b from h33"
    - "case h35: 2 of goal.3"
    - arithmetic h31 + (-1)*h35.1
    - let t2 = sum(j, 0, r - 1, t1*k - t1*j - floor(t1*k - t1*j))
    - "case h36: 2 of branch[: r/2 > t2](r/2 - t2, t2 - r/2)"
    - arithmetic (-2)*h28 + (-1)*h30 + 2*h34.1 + 2*h34.2 + h35.2 + 2*h36.2
    - arithmetic (-2)*h28 + (-1)*h30 + h19 + h35.2 + 2*h36.1
    - "have h32: r = 2"
    - "case h33: 2 of h32"
    - contradiction h33, goal.1
    - arithmetic tight(h31) + tight(h33)
    - "case h33: 2 of equals[z: sqrt(z)](r, 2)"
    - contradiction h33, h32
    - "case h34: 2 of equals[z: 1/sqrt(z)](r, 2)"
    - contradiction h34, h32
    - "case h35: 2 of equals[z: sum(j, 1, z - 1, j/sqrt(z) - floor(j/sqrt(z)))](r, 2)"
    - contradiction h35, h32
    - "have h36: Lo >= (r - alpha)/2"
    - "obtain h37: i from h23.2"
    - "case h38: 2 of equals[z: sum(k1, 1, i, z/sqrt(z) - floor(k1/sqrt(z)) - floor(z/sqrt(z) - k1/sqrt(z)) - 1)](r, 2)"
    - contradiction h38, h32
    - "case h39: 1 of h13(1, i)"
    - arithmetic 2*h36 + goal.1 + 2*h37.3 + 2*h34 + (-2)*h35 + 2*h38 + (-2)*h9 + 2*h10 + (-2)*h11 + 2*h39 + (t1)*h32 + (t1)*h17.2 + (-sqrt(r))*h22
    - "aside h40: i = 1"
    - "case h41: 2 of h40"
    - contradiction h41, h39
    - arithmetic tight(h31) + h37.2 + tight(h41)
    - "case h41: 2 of equals[z: sum(k1, 1, z, 2*t - floor(k1*t) - floor(2*t - k1*t) - 1)](i, 1)"
    - contradiction h41, h40
    - arithmetic 11482*h36 + 5741*goal.1 + 11482*h37.3 + (-11482)*h34 + (-11482)*h35 + 11482*h38 + (-11482)*h9 + (-11482)*h10 + (-11482)*h11 + 4060*h4*h3 + 11482*h41 + 11482*h12 + 11482*h14 + (4060 - 5741*t1)*h32 + (4060 - 5741*t1)*h17.2 + (5741*sqrt(r))*h22 + (11482 - 4060*sqrt(r) - 4060*sqrt(2))*h33
    - "have h37: 1 < alpha < 2 and 1/alpha = alpha/2"
    - "case h38: 3 of h37"
    - contradiction h38, h19
    - arithmetic 2*h38 + (sqrt(r) - 1)^2 + (-1)*h32 + (-1)*h17.2
    - "case h39: 2 of h38"
    - arithmetic 2*h39 + (-t1)*h32 + (-t1)*h17.2 + (sqrt(r))*h22
    - arithmetic 2*h39 + (t1)*h32 + (t1)*h17.2 + (-sqrt(r))*h22
    - "have h38: Sigma = alpha/2"
    - "case h39: 2 of h38"
    - arithmetic h37.3 + h39 + (-1)*h34 + h35 + h9 + (-1)*h10 + h11
    - arithmetic (-1)*h37.3 + h39 + h34 + (-1)*h35 + (-1)*h9 + h10 + (-1)*h11
    - "case h39: 3 of h23.1(0)"
    - arithmetic h39
    - arithmetic goal.1 + tight(h39)
    - "have h40: minP <= P(0)"
    - contradiction h39, h40
    - "case h41: 2 of goal.3"
    - "case h42: 2 of h41.2"
    - arithmetic h30 + tight(h31) + 2*h38 + 2*h40 + (-2)*h15 + h42
    - arithmetic (-1)*h30 + 2*h36 + h42
    - contradiction h41.1, h31
    - "aside h16: 2 > r or r >= 0"
    - arithmetic h16.1 + tight(h16.2)
    - "aside h17: 2 > r or floor(sqrt(r))^2 = r or (r != 2 or r >= 1 and (forall j: 0 > j or j + 1 > r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0)) and r >= 0) and (r = 2 and greatest(j, 0, r - 1, sum(k, 1, j, r*t1 - floor(t1*k) - floor(r*t1 - t1*k) - 1)) + 1 != sqrt(r) + least(j, 0, r - 1, sum(k, 1, j, r*t1 - floor(t1*k) - floor(r*t1 - t1*k) - 1)) or 3 > r or r >= 1 and (forall j: 0 > j or j + 1 > r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0)) and r >= 0)"
    - "aside h18: r >= 0"
    - arithmetic h17.1 + tight(h18)
    - "case h19: 2 of root(r)"
    - contradiction h19, h18
    - "aside h20: r > 1"
    - arithmetic h17.1 + h20
    - "aside h21: sqrt(r) > 1"
    - arithmetic h21 + tight(h20) + h19.1*h21 + h19.2
    - "case h22: 2 of h17.3"
    - "case h23: 2 of h22.2"
    - arithmetic h17.1 + tight(h23)
    - arithmetic h17.1 + tight(h23)
    - "obtain h24: j from h23"
    - "obtain h25: k from h24.3"
    - "case h26: 2 of h25.3"
    - arithmetic h17.1 + tight(h26)
    - arithmetic h21 + (-1)*h26
    - "case h23: 2 of h22.3"
    - arithmetic h22.2 + tight(h23)
    - arithmetic h22.2 + tight(h23)
    - "obtain h24: j from h23"
    - "obtain h25: k from h24.3"
    - "case h26: 2 of h25.3"
    - arithmetic h22.2 + tight(h26)
    - arithmetic h21 + (-1)*h26
