format: 2
id: run-length
kind: derivation
claim:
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
proof:
  uses:
    - name: root_irrational
      id: root-irrational
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
      formula: "r >= 1 and NonSquare(r) implies (forall q >= 1: frac(q*alpha) != 0)"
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
    - name: run_parity
      id: run-parity
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - s = floor(alpha)
        - beta = alpha - s
        - t = r - s^2
        - u = floor(t/2)
      formula: r >= 2 and NonSquare(r) implies floor(s*beta) + u = t - 1
  steps:
    - let t1 = floor(sqrt(r))
    - let t2 = floor(r/2 - t1^2/2)
    - "aside h: t1^2 + 2*t2 + 1 >= r"
    - arithmetic tight(h) + 2*floor(r/2 - t1^2/2).2
    - let t3 = floor(sqrt(r)*t1 - t1^2)
    - "have goal: r >= 2 and NonSquare(r) implies all(m, 0, s, Length(m) = Printed(m) - if(m = s, 1, 0) = Truncated(m) and 0 <= Length(m) <= u + 1 and 0 <= F(m) and End(m) <= min(F(m + 1), r - 1) and (m < s implies F(m + 1) < r))"
    - "obtain h1: m from goal.3"
    - "aside h2: r >= 0"
    - arithmetic goal.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic goal.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "case h6: 3 of root_parts(r)"
    - contradiction h6, goal.1
    - contradiction h6, goal.2
    - "case h7: 3 of run_parity(r)"
    - contradiction h7, goal.1
    - contradiction h7, goal.2
    - "have h8: floor(s*beta) + u = t - 1"
    - contradiction h7, h8
    - "have h9: u >= 0"
    - arithmetic 2*tight(h9) + h + h6.4
    - let t4 = floor(sqrt(r)*m)
    - let t5 = floor(sqrt(r)*m - t1*m)
    - "fact h10: floor(sqrt(r)*m)"
    - "fact h11: floor(sqrt(r)*m - t1*m)"
    - "aside h12: t1*m + t5 = t4"
    - "case h13: 2 of h12"
    - arithmetic h10.1 + h11.2 + tight(h13)
    - arithmetic h10.2 + h11.1 + tight(h13)
    - "have h13: 0 <= m*alpha <= s*alpha"
    - "case h14: 2 of h13"
    - arithmetic h1.1 + h14 + h1.1*h6.2 + h1.1*h6.1
    - arithmetic h1.2 + h14 + h1.2*h6.2 + h1.2*h6.1
    - "have h14: alpha*beta < alpha"
    - arithmetic 2*h14 + (-1)*h3.2 + floor(sqrt(r)).1 + h6.5 + floor(sqrt(r)).2*h6.2
    - "fact h15: floor(sqrt(r)*t1 - sqrt(r)*m)"
    - "fact h16: floor(sqrt(r) + sqrt(r)*m)"
    - "have h17: End(m) <= F(m + 1)"
    - arithmetic tight(h17) + h14 + h3.2 + h15.2 + h16.2
    - let t6 = floor(sqrt(r)*t1 - sqrt(r)*m)
    - let t7 = if(t1^2 + t3 + sqrt(r)*m >= sqrt(r)*t1 + t1*m + t5, 1, 0)
    - "fact h18: floor(sqrt(r)*t1 - t1^2)"
    - "fact h19: branch[: t1^2 + t3 + sqrt(r)*m >= sqrt(r)*t1 + t1*m + t5]"
    - "fact h20: branch[: m = t1]"
    - "fact h21: branch[: r > t2 + t4 + t7 + 1](t2 + t7, r - t4 - 1)"
    - "fact h22: branch[: r > floor(sqrt(r) + sqrt(r)*m) + 1](floor(sqrt(r) + sqrt(r)*m), r - 1)"
    - "have h23: not m = s"
    - "have h24: m*alpha = s*alpha and m*beta = s*beta"
    - "case h25: 2 of h24"
    - "case h26: 1 of h25"
    - contradiction h26, h13.2
    - arithmetic h26 + (sqrt(r))*h23
    - "case h26: 2 of h25"
    - arithmetic h26 + (sqrt(r) - t1)*h23
    - arithmetic h13.2 + h26 + (t1)*h23
    - "case h25: 2 of h22"
    - arithmetic h14 + h24.1 + h3.2 + h16.2 + tight(h25.1)
    - "case h26: 1 of h20(1, 0)"
    - contradiction h26.1, h23
    - "aside h27: t6 = 0"
    - "case h28: 2 of h27"
    - arithmetic h13.2 + h15.2 + tight(h28)
    - arithmetic h24.1 + h15.1 + tight(h28)
    - "aside h28: t1^2 + t3 = t4"
    - "case h29: 2 of h28"
    - arithmetic (-1)*h24.1 + h10.1 + h18.2 + tight(h29)
    - arithmetic h24.1 + h10.2 + h18.1 + tight(h29)
    - "aside h29: t1^2 + t5 = t4"
    - "case h30: 2 of h29"
    - arithmetic (-1)*h24.1 + h24.2 + h10.1 + h11.2 + tight(h30)
    - arithmetic h24.1 + (-1)*h24.2 + h10.2 + h11.1 + tight(h30)
    - "case h30: 2 of h1.3"
    - "case h31: 2 of h30"
    - "case h32: 2 of h19(1, 0)"
    - arithmetic (-1)*h8 + h15.1 + h10.1 + h18.2 + h26.2 + tight(h31) + (-1)*h32.2
    - arithmetic (-1)*h8 + h15.1 + h10.1 + h18.2 + h26.2 + tight(h31) + (-1)*h32.2
    - "case h32: 2 of h19(1, 0)"
    - arithmetic h8 + (-1)*h26.2 + tight(h31) + h27 + (-1)*h28 + h32.2
    - arithmetic h24.2 + h28 + (-1)*h29 + h32.1
    - arithmetic (-1)*h8 + h9 + h15.1 + h10.1 + h18.2 + tight(h30)
    - arithmetic h8 + h15.2 + h10.2 + h18.1 + tight(h30)
    - arithmetic h13.1 + h10.2 + tight(h30)
    - arithmetic h13.2 + h15.2 + h25.2 + tight(h30)
    - arithmetic h23 + tight(h30.1)
    - "case h31: 1 of h19(1, 0)"
    - arithmetic h24.2 + h28 + (-1)*h29 + h31.1
    - "case h32: 2 of h21"
    - arithmetic h8 + (-1)*h28 + h31.2 + tight(h32.1)
    - "case h33: 2 of h30"
    - arithmetic h8 + (-1)*h26.2 + tight(h33) + (-1)*h28 + h31.2 + (-1)*h32.2
    - "case h34: 2 of h19(1, 0)"
    - arithmetic (-1)*h8 + h13.2 + h10.1 + h18.2 + h26.2 + tight(h33) + h32.2 + (-1)*h34.2
    - arithmetic (-1)*h8 + h13.2 + h10.1 + h18.2 + h26.2 + tight(h33) + h32.2 + (-1)*h34.2
    - "case h24: 1 of h23"
    - contradiction h24, h1.2
    - "have h25: (m + 1)*alpha <= s*alpha"
    - arithmetic h25 + tight(h24) + tight(h24)*h5
    - "case h26: 3 of root_irrational(r)"
    - arithmetic goal.1 + tight(h26)
    - contradiction h26, goal.2
    - "case h27: 2 of h26(t1 - m)"
    - arithmetic tight(h24) + tight(h27)
    - "case h28: 2 of h27"
    - contradiction h28, h15.1
    - "have h29: frac(m*beta) != frac(s*beta)"
    - "aside h30: t6 + t1*m + t5 >= t1^2 + t3"
    - arithmetic (-1)*h29 + h15.2 + tight(h30)
    - arithmetic h29 + h28 + h30
    - "case h30: 2 of h20(1, 0)"
    - contradiction h30.1, h23
    - "case h31: 6 of h1.3"
    - "case h32: 2 of h31"
    - "case h33: 1 of h19(1, 0)"
    - arithmetic (-1)*h8 + h15.1 + h10.1 + h18.2 + h30.2 + tight(h32) + (-1)*h33.2
    - "case h34: 2 of h29"
    - contradiction h34, h33.1
    - arithmetic (-1)*h8 + h15.1 + h30.2 + tight(h32) + (-1)*h33.2 + h34 + h12
    - "case h33: 2 of h19(1, 0)"
    - arithmetic h8 + h15.2 + h10.2 + h18.1 + (-1)*h30.2 + tight(h32) + h33.2
    - arithmetic h8 + h15.2 + (-1)*h30.2 + tight(h32) + h33.1 + h33.2 + (-1)*h12
    - "case h32: 2 of h31"
    - "case h33: 2 of h21"
    - arithmetic (-1)*h30.2 + tight(h32) + (-1)*h33.2
    - arithmetic (-1)*h30.2 + tight(h32) + h33.1 + (-1)*h33.2
    - "case h33: 2 of h21"
    - arithmetic h30.2 + tight(h32) + h33.2
    - "case h34: 2 of h19(1, 0)"
    - arithmetic (-1)*h8 + h25 + h5 + h10.1 + h18.2 + h30.2 + tight(h32) + h33.2 + (-1)*h34.2
    - arithmetic (-1)*h8 + h25 + h5 + h10.1 + h18.2 + h30.2 + tight(h32) + h33.2 + (-1)*h34.2
    - arithmetic (-1)*h8 + h9 + h15.1 + h10.1 + h18.2 + tight(h31)
    - arithmetic h8 + h15.2 + h10.2 + h18.1 + tight(h31)
    - arithmetic h13.1 + h10.2 + tight(h31)
    - arithmetic (-1)*h8 + h9 + h25 + h18.2 + h16.1 + h31.2
    - "case h32: 2 of h22"
    - arithmetic h17 + tight(h31) + h32.2
    - arithmetic h25 + h5 + h15.2 + tight(h31) + h32.2
    - "aside h1: 2 > r or r >= 0"
    - arithmetic h1.1 + tight(h1.2)
    - "aside h2: 2 > r or t1^2 = r or r >= 0 and (forall m: 0 > m or m > t1 or r >= 0 and (r + if(m = t1, 1, 0) != t2 + floor(sqrt(r)*t1 - sqrt(r)*m) + floor(sqrt(r)*m) + if(t1^2 + t3 + sqrt(r)*m >= sqrt(r)*t1 + t1*m + floor(sqrt(r)*m - t1*m), 1, 0) + 1 or t2 + if(t1^2 + t3 + sqrt(r)*m >= sqrt(r)*t1 + t1*m + floor(sqrt(r)*m - t1*m), 1, 0) != if(m = t1, 1, 0) + if(r > t2 + floor(sqrt(r)*m) + if(t1^2 + t3 + sqrt(r)*m >= sqrt(r)*t1 + t1*m + floor(sqrt(r)*m - t1*m), 1, 0) + 1, t2 + if(t1^2 + t3 + sqrt(r)*m >= sqrt(r)*t1 + t1*m + floor(sqrt(r)*m - t1*m), 1, 0), r - floor(sqrt(r)*m) - 1) or r >= 0 and (floor(sqrt(r)*t1 - sqrt(r)*m) + floor(sqrt(r)*m) + 1 > r or r > t2 + floor(sqrt(r)*t1 - sqrt(r)*m) + floor(sqrt(r)*m) + 2 or r >= 0 and (0 > floor(sqrt(r)*m) or r >= 0 and (r > floor(sqrt(r)*t1 - sqrt(r)*m) + if(r > floor(sqrt(r) + sqrt(r)*m) + 1, floor(sqrt(r) + sqrt(r)*m), r - 1) + 1 or r >= 0 and (m >= t1 or r >= 0))))))"
    - "case h3: 2 of h2.3"
    - arithmetic h2.1 + tight(h3)
    - "obtain h4: m from h3"
    - "case h5: 2 of h4.3"
    - arithmetic h2.1 + tight(h5)
    - "case h6: 2 of h5.3"
    - arithmetic h2.1 + tight(h6)
    - "case h7: 2 of h6.3"
    - arithmetic h2.1 + tight(h7)
    - "case h8: 2 of h7.2"
    - arithmetic h2.1 + tight(h8)
    - "case h9: 2 of h8.2"
    - arithmetic h2.1 + tight(h9)
    - arithmetic h2.1 + tight(h9.2)
