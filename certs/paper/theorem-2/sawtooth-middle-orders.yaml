format: 2
id: sawtooth-middle-orders
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
  formula: "9 <= r < 36 and NonSquare(r) implies (forall real theta: Phi(theta) - r/2 >= 1/10 - alpha/2)"
proof:
  uses:
    - name: root_irrational
      id: root-irrational
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
      formula: "r >= 1 and NonSquare(r) implies (forall q >= 1: frac(q*alpha) != 0)"
    - name: rotation_partial_sums_3
      id: rotation-partial-sums-3
      defs:
        - psi(y) = frac(y) - 1/2
        - W(g, k) = sum(j, 1, k, psi(j*g))
        - "Short(x, M) := all(k, 0, M - 1, W(x, k) - W(x, M - 1 - k) <= 3*x/8 - 3/5)"
      formula: "forall real x: 3 + 6/(13*3) <= x <= 3 + 1 - 1/(3*3) implies Short(x, 3) and Short(x, 3 + 1)"
    - name: rotation_partial_sums_4
      id: rotation-partial-sums-4
      defs:
        - psi(y) = frac(y) - 1/2
        - W(g, k) = sum(j, 1, k, psi(j*g))
        - "Short(x, M) := all(k, 0, M - 1, W(x, k) - W(x, M - 1 - k) <= 3*x/8 - 3/5)"
      formula: "forall real x: 4 + 6/(13*4) <= x <= 4 + 1 - 1/(3*4) implies Short(x, 4) and Short(x, 4 + 1)"
    - name: rotation_partial_sums_5
      id: rotation-partial-sums-5
      defs:
        - psi(y) = frac(y) - 1/2
        - W(g, k) = sum(j, 1, k, psi(j*g))
        - "Short(x, M) := all(k, 0, M - 1, W(x, k) - W(x, M - 1 - k) <= 3*x/8 - 3/5)"
      formula: "forall real x: 5 + 6/(13*5) <= x <= 5 + 1 - 1/(3*5) implies Short(x, 5) and Short(x, 5 + 1)"
    - name: rotation_sum_at_drop
      id: rotation-sum-at-drop
      defs:
        - psi(y) = frac(y) - 1/2
        - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
        - W(g, k) = sum(j, 1, k, psi(j*g))
      formula: "forall real x, g: forall N >= 1: all(j, 1, N - 1, frac(j*g) != 0) implies (exists k >= 0: k < N and R(x, g, N) >= W(g, N - 1 - k) - W(g, k) - 1/2)"
    - name: sawtooth_descent
      id: sawtooth-descent
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - s = floor(alpha)
        - beta = alpha - s
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - psi(y) = frac(y) - 1/2
        - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
      formula: "r >= 1 implies (forall real theta: exists M >= s: exists real y: M <= s + 1 and Phi(theta) - r/2 >= R(y, alpha, M) - alpha*beta*(1 - beta)/2)"
  steps:
    - let s = floor(alpha)
    - let beta = alpha - s
    - let psi(y) = frac(y) - 1/2
    - let R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
    - let W(g, k) = sum(j, 1, k, psi(j*g))
    - "let Short(x, M) := all(k, 0, M - 1, W(x, k) - W(x, M - 1 - k) <= 3*x/8 - 3/5)"
    - let t = floor(sqrt(r))
    - "have goal: 9 <= r < 36 and NonSquare(r) implies (forall real theta: Phi(theta) - r/2 >= 1/10 - alpha/2)"
    - "obtain h: theta from goal.4"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic goal.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "fact h5: floor(sqrt(r))"
    - "have h6: 3 <= s <= 5"
    - "case h7: 2 of h6"
    - arithmetic goal.1 + 4*h5.2 + 4*tight(h7) + h4*tight(h7) + h5.2*h4 + h2.2
    - arithmetic tight(goal.2) + 7*h5.1 + 7*tight(h7) + h4*tight(h7) + h5.1*h4 + (-1)*h2.2
    - "have h7: s^2 + 1 <= r <= s^2 + 2*s"
    - "case h8: 2 of h7"
    - "case h9: 2 of goal.3"
    - arithmetic tight(h8) + tight(h9)
    - "aside h10: t > 3"
    - arithmetic goal.1 + tight(h9) + h6.2*h6.1 + 8*h10
    - arithmetic 5*h5.1 + tight(h9) + h5.1*tight(h10) + h5.1*h4 + (-1)*h2.2
    - arithmetic 5*h5.2 + tight(h8) + h5.2*h6.1 + h5.2*h4 + h2.2
    - "case h8: 2 of sawtooth_descent(r)"
    - arithmetic goal.1 + tight(h8)
    - "have h9: exists M: exists real y: s <= M <= s + 1 and Phi(theta) - r/2 >= R(y, alpha, M) - alpha*beta*(1 - beta)/2"
    - "obtain h10: M from h8(theta)"
    - "obtain h11: y from h10.2"
    - "case h12: 3 of h9(M, y)"
    - contradiction h12, h10.1
    - contradiction h12, h11.1
    - contradiction h12, h11.2
    - "obtain h10: M from h9"
    - "obtain h11: y from h10"
    - "have h12: alpha*beta*(1 - beta) <= alpha/4"
    - arithmetic h12 + (sqrt(r) - t - 1/2)^2 + h4*(sqrt(r) - t - 1/2)^2
    - "case h13: 3 of root_irrational(r)"
    - arithmetic goal.1 + tight(h13)
    - contradiction h13, goal.3
    - "have h14: all(j, 1, M - 1, frac(j*alpha) != 0)"
    - "obtain h15: j from h14"
    - "case h16: 2 of h13(j)"
    - contradiction h16, h15.1
    - contradiction h16, h15.3
    - "case h15: 3 of rotation_sum_at_drop(y, sqrt(r), M)"
    - arithmetic h6.1 + h11.1 + tight(h15)
    - contradiction h15, h14
    - "have h16: exists k: 0 <= k < M and R(y, alpha, M) >= W(alpha, M - 1 - k) - W(alpha, k) - 1/2"
    - contradiction h15, h16
    - "obtain h17: k from h16"
    - "fact h18: equals[z: sum(j, 1, z, sqrt(r)*j - floor(sqrt(r)*j) - 1/2)]"
    - "have h19: Short(alpha, s) and Short(alpha, s + 1)"
    - "have h20: not s = 3"
    - "have h21: 10 <= r <= 15"
    - "case h22: 2 of h21"
    - arithmetic h7.1 + tight(h22) + (t + 3)*h20
    - arithmetic h7.2 + (-t - 5)*h20 + tight(h22)
    - "have h22: 41/13 <= alpha <= 35/9"
    - "case h23: 2 of h22"
    - arithmetic 13*h21.1 + 80*h23 + 13*h5.1*h23 + (41 - 13*sqrt(r))*h20 + 13*h2.2
    - arithmetic 9*h7.2 + (-9*t - 45)*h20 + 70*h23 + 9*h23*h23 + (-9)*h2.2
    - "case h23: 3 of rotation_partial_sums_3(sqrt(r))"
    - contradiction h23, h22.1
    - contradiction h23, h22.2
    - "aside h24: 3 = t"
    - "case h25: 2 of h24"
    - arithmetic (-1)*h20 + tight(h25)
    - contradiction h25, h6.1
    - "case h25: 2 of h19"
    - "obtain h26: k1 from h25"
    - "case h27: 3 of h23.1(k1)"
    - contradiction h27, h26.1
    - arithmetic (-1)*h20 + h26.2 + tight(h27)
    - "case h28: 2 of h18(2 - k1, t - k1 - 1)"
    - contradiction h28, h24
    - arithmetic h26.3 + h27 + (-1)*h28
    - "obtain h26: k1 from h25"
    - "case h27: 3 of h23.2(k1)"
    - contradiction h27, h26.1
    - arithmetic (-1)*h20 + h26.2 + tight(h27)
    - "case h28: 2 of h18(3 - k1, t - k1)"
    - contradiction h28, h24
    - arithmetic h26.3 + h27 + (-1)*h28
    - "case h21: 2 of h20"
    - contradiction h21, h6.1
    - "have h22: not s = 4"
    - "have h23: 17 <= r <= 24"
    - "case h24: 2 of h23"
    - arithmetic h7.1 + tight(h24) + (t + 4)*h22
    - arithmetic h7.2 + (-t - 6)*h22 + tight(h24)
    - "have h24: 107/26 <= alpha <= 59/12"
    - "case h25: 2 of h24"
    - arithmetic 26*h23.1 + 211*h25 + 26*h5.1*h25 + (107 - 26*sqrt(r))*h22 + 26*h2.2
    - arithmetic 6*h7.2 + (-6*t - 36)*h22 + 59*h25 + 6*h25*h25 + (-6)*h2.2
    - "case h25: 3 of rotation_partial_sums_4(sqrt(r))"
    - contradiction h25, h24.1
    - contradiction h25, h24.2
    - "aside h26: 4 = t"
    - "case h27: 2 of h26"
    - arithmetic (-1)*h22 + tight(h27)
    - arithmetic h22 + tight(h27)
    - "case h27: 2 of h19"
    - "obtain h28: k1 from h27"
    - "case h29: 3 of h25.1(k1)"
    - contradiction h29, h28.1
    - arithmetic (-1)*h22 + h28.2 + tight(h29)
    - "case h30: 2 of h18(3 - k1, t - k1 - 1)"
    - contradiction h30, h26
    - arithmetic h28.3 + h29 + (-1)*h30
    - "obtain h28: k1 from h27"
    - "case h29: 3 of h25.2(k1)"
    - contradiction h29, h28.1
    - arithmetic (-1)*h22 + h28.2 + tight(h29)
    - "case h30: 2 of h18(4 - k1, t - k1)"
    - contradiction h30, h26
    - arithmetic h28.3 + h29 + (-1)*h30
    - "case h23: 2 of h22"
    - arithmetic tight(h21) + tight(h23)
    - "have h24: s = 5"
    - "case h25: 2 of h24"
    - arithmetic tight(h23) + tight(h25)
    - contradiction h25, h6.2
    - "have h25: 26 <= r <= 35"
    - "case h26: 1 of h25"
    - arithmetic tight(goal.2) + tight(h26)
    - arithmetic h7.1 + tight(h26) + (t + 5)*h24
    - "have h26: 331/65 <= alpha <= 89/15"
    - "case h27: 2 of h26"
    - arithmetic 65*h25.1 + 656*h27 + 65*h5.1*h27 + (331 - 65*sqrt(r))*h24 + 65*h2.2
    - arithmetic 15*tight(goal.2) + 178*h27 + 15*h27*h27 + (-15)*h2.2
    - "case h27: 3 of rotation_partial_sums_5(sqrt(r))"
    - contradiction h27, h26.1
    - contradiction h27, h26.2
    - "aside h28: 5 = t"
    - "case h29: 2 of h28"
    - contradiction h29, h6.2
    - arithmetic h24 + tight(h29)
    - "case h29: 2 of h19"
    - "obtain h30: k1 from h29"
    - "case h31: 3 of h27.1(k1)"
    - contradiction h31, h30.1
    - arithmetic (-1)*h24 + h30.2 + tight(h31)
    - "case h32: 2 of h18(4 - k1, t - k1 - 1)"
    - contradiction h32, h28
    - arithmetic h30.3 + h31 + (-1)*h32
    - "obtain h30: k1 from h29"
    - "case h31: 3 of h27.2(k1)"
    - contradiction h31, h30.1
    - arithmetic (-1)*h24 + h30.2 + tight(h31)
    - "case h32: 2 of h18(5 - k1, t - k1)"
    - contradiction h32, h28
    - arithmetic h30.3 + h31 + (-1)*h32
    - "case h20: 3 of h19.2(t - M + k + 1)"
    - arithmetic h11.2 + h17.1 + tight(h20)
    - arithmetic tight(h17.2) + tight(h20)
    - "have h21: W(alpha, k) - W(alpha, M - 1 - k) <= 3*alpha/8 - 3/5"
    - "have h22: not M = s"
    - "case h23: 3 of h19.1(t - M + k)"
    - arithmetic h17.1 + (-1)*h22 + tight(h23)
    - arithmetic tight(h17.2) + tight(h23)
    - "aside h24: t = M"
    - "case h25: 2 of h24"
    - arithmetic (-1)*h22 + tight(h25)
    - contradiction h25, h11.1
    - "case h25: 2 of h18(t - M + k, k)"
    - contradiction h25, h24
    - arithmetic h21 + h23 + h25
    - "case h23: 2 of h22"
    - contradiction h23, h11.1
    - "have h24: M = s + 1"
    - "case h25: 2 of h24"
    - arithmetic tight(h23) + tight(h25)
    - contradiction h25, h11.2
    - "aside h25: t + 1 = M"
    - "case h26: 2 of h25"
    - contradiction h26, h11.2
    - arithmetic h24 + tight(h26)
    - "case h26: 2 of h18(t - M + k + 1, k)"
    - contradiction h26, h25
    - arithmetic h21 + h20 + h26
    - arithmetic 2*h + 2*h11.3 + h12 + 2*h17.3 + 2*h21
    - "aside h: 9 > r or r >= 36 or r >= 0"
    - arithmetic h.1 + tight(h.3)
    - "aside h1: 9 > r or r >= 36 or t^2 = r or (forall real theta: (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0)"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "obtain h6: theta from h1.4"
    - "case h7: 1 of h6"
    - arithmetic h1.1 + tight(h7)
    - "obtain h8: j from h7"
    - "case h9: 2 of h8.3"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
