format: 2
id: sawtooth-descent
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - alpha = sqrt(r)
    - s = floor(alpha)
    - beta = alpha - s
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - psi(y) = frac(y) - 1/2
    - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
  formula: "r >= 1 implies (forall real theta: exists M >= s: exists real y: M <= s + 1 and Phi(theta) - r/2 >= R(y, alpha, M) - alpha*beta*(1 - beta)/2)"
proof:
  uses:
    - name: rotation_sum_descent
      id: rotation-sum-descent
      defs:
        - psi(y) = frac(y) - 1/2
        - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
      formula: "forall real x, g: 0 < g <= 1 implies (forall N >= 0: exists M >= 0: exists real y, e: M = N*g + e and abs(e) < 1 and R(x, g, N) >= R(y, -1/g, M) - (abs(e) - e^2)/(2*g))"
    - name: rotation_sum_reverse
      id: rotation-sum-reverse
      defs:
        - psi(y) = frac(y) - 1/2
        - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
      formula: "forall real x, g: forall N: R(x, g, N) = R(x + (N - 1)*g, -g, N)"
    - name: sawtooth_as_rotation_sum
      id: sawtooth-as-rotation-sum
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - psi(y) = frac(y) - 1/2
        - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
      formula: "r >= 1 implies (forall real theta: Phi(theta) - r/2 = R(theta - (r - 1)/alpha, 1/alpha, r))"
  steps:
    - let t = floor(sqrt(r))
    - "have goal: r >= 1 implies (forall real theta: exists M >= s: exists real y: M <= s + 1 and Phi(theta) - r/2 >= R(y, alpha, M) - alpha*beta*(1 - beta)/2)"
    - "obtain h: theta from goal.2"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + goal.1 + h2.1*h3 + h2.2
    - "have h4: alpha >= 1"
    - contradiction h3, h4
    - "aside h5: sqrt(r) > 0"
    - arithmetic h4 + h5
    - "aside h6: sqrt(r) != 0"
    - arithmetic (-1)*h6 + h5
    - "case h7: 2 of quotient(sqrt(r))"
    - contradiction h7, h6
    - let t1 = 1/sqrt(r)
    - "aside h8: t1 > 0"
    - arithmetic h5*h8 + h7
    - "have h9: exists real g: g = 1/alpha"
    - "case h10: 2 of h9(t1)"
    - arithmetic h10
    - arithmetic h10
    - "obtain h10: g from h9"
    - "aside h11: g > 0"
    - arithmetic h10 + h8 + h11
    - "aside h12: g != 0"
    - arithmetic (-1)*h12 + h11
    - "case h13: 2 of quotient(g)"
    - contradiction h13, h12
    - "have h14: 0 < g <= 1 and r*g = alpha and 1/g = alpha"
    - "case h15: 4 of h14"
    - arithmetic h10 + h8 + h15
    - arithmetic goal.1 + 2*h15 + (sqrt(r) - 1)^2 + 2*goal.1*h15 + (-2*sqrt(r)^2)*h10 + (2*g - 1)*h2.2 + (-2*sqrt(r))*h7
    - "case h16: 2 of h15"
    - arithmetic h16 + (sqrt(r)^2)*h10 + (-g)*h2.2 + (sqrt(r))*h7
    - arithmetic h16 + (-sqrt(r)^2)*h10 + (g)*h2.2 + (-sqrt(r))*h7
    - "case h16: 2 of h15"
    - arithmetic h16 + (-sqrt(r)/g)*h10 + (-1/g)*h7 + (sqrt(r))*h13
    - arithmetic h16 + (sqrt(r)/g)*h10 + (1/g)*h7 + (-sqrt(r))*h13
    - let x = theta - (r - 1)/alpha
    - "aside h15: 2*g > 0"
    - arithmetic 2*h14.1 + h15
    - "aside h16: 2*g != 0"
    - arithmetic (-1)*h16 + h15
    - "case h17: 2 of quotient(2*g)"
    - contradiction h17, h16
    - "case h18: 3 of rotation_sum_descent(t1 + theta - r*t1, g)"
    - contradiction h18, h14.1
    - contradiction h18, h14.2
    - "case h19: 2 of h18(r)"
    - arithmetic goal.1 + tight(h19)
    - "have h20: exists M: exists real y: exists real e: M = r*g + e and abs(e) < 1 and R(x, g, r) >= R(y, -1/g, M) - (abs(e) - e^2)/(2*g)"
    - "obtain h21: M from h19"
    - "obtain h22: y from h21.2"
    - "obtain h23: e from h22"
    - contradiction h20(M, y, e), h23
    - "obtain h21: M from h20"
    - "obtain h22: y from h21"
    - "obtain h23: e from h22"
    - "fact h24: floor(sqrt(r))"
    - "fact h25: branch[: 0 > e](-e, e)"
    - "have h26: s <= M <= s + 1"
    - "case h27: 2 of h26"
    - "case h28: 2 of h25"
    - arithmetic h14.3 + h23.1 + h23.2 + h24.1 + tight(h27) + h28.2
    - arithmetic h14.3 + h23.1 + h24.1 + tight(h27) + h28.1
    - "case h28: 2 of h25"
    - arithmetic (-1)*h14.3 + (-1)*h23.1 + h24.2 + tight(h27) + h28.1
    - arithmetic (-1)*h14.3 + (-1)*h23.1 + h23.2 + h24.2 + tight(h27) + h28.2
    - "have h27: abs(e) - e^2 = beta*(1 - beta)"
    - "have h28: not M = s"
    - "have h29: e = -beta"
    - "case h30: 2 of h29"
    - arithmetic (-1)*h14.3 + (-1)*h23.1 + h26.1 + h30
    - arithmetic h14.3 + h23.1 + (-1)*h28 + h30
    - "have h30: abs(e) = beta"
    - "case h31: 2 of h30"
    - "case h32: 2 of h25"
    - arithmetic (-1)*h29 + h31 + h32.2
    - arithmetic (-1)*h29 + h31 + 2*h32.1 + h32.2
    - "case h32: 2 of h25"
    - arithmetic h29 + h31 + (-1)*h32.2
    - arithmetic (-1)*h29 + 2*h24.1 + h31 + (-1)*h32.2
    - "case h31: 2 of h27"
    - arithmetic h30 + h31 + (sqrt(r) - t - e)*h29
    - arithmetic (-1)*h30 + h31 + (t - sqrt(r) + e)*h29
    - "case h29: 2 of h28"
    - contradiction h29, h26.1
    - "case h30: 2 of h25"
    - arithmetic (-1)*h14.3 + (-1)*h23.1 + h24.2 + tight(h29) + h30.1
    - "have h31: e = 1 - beta"
    - "case h32: 2 of h31"
    - arithmetic (-1)*h14.3 + (-1)*h23.1 + tight(h29) + h32
    - arithmetic h14.3 + h23.1 + h26.2 + h32
    - "have h32: abs(e) = 1 - beta"
    - "case h33: 2 of h32"
    - arithmetic h31 + h30.2 + h33
    - arithmetic (-1)*h31 + (-1)*h30.2 + h33
    - "case h33: 2 of h27"
    - arithmetic h32 + h33 + (sqrt(r) - t - e - 1)*h31
    - arithmetic (-1)*h32 + h33 + (t - sqrt(r) + e + 1)*h31
    - "have h28: (abs(e) - e^2)/(2*g) = alpha*beta*(1 - beta)/2"
    - "case h29: 2 of h28"
    - arithmetic (sqrt(r) - 2*t - 2/(2*g) - 1)*h2.2 + 2*h29 + (2*sqrt(r)*t/(2*g) + 2*r*sqrt(r)/(2*g) + 2*sqrt(r)*t^2/(2*g))*h10 + (-2/(2*g) - 4*t/(2*g))*h14.3 + (2/(2*g))*h27 + (r - sqrt(r)*t - sqrt(r)*t^2 - r*sqrt(r) + 2*r*t)*h17 + (2*r/(2*g) + 2*t/(2*g) + 2*t^2/(2*g))*h7
    - arithmetic (2*t - sqrt(r) + 2/(2*g) + 1)*h2.2 + 2*h29 + (-2*sqrt(r)*t/(2*g) - 2*r*sqrt(r)/(2*g) - 2*sqrt(r)*t^2/(2*g))*h10 + (2/(2*g) + 4*t/(2*g))*h14.3 + (-2/(2*g))*h27 + (sqrt(r)*t - r + sqrt(r)*t^2 + r*sqrt(r) - 2*r*t)*h17 + (-2*r/(2*g) - 2*t/(2*g) - 2*t^2/(2*g))*h7
    - "case h29: 2 of sawtooth_as_rotation_sum(r)"
    - contradiction h29, goal.1
    - "aside h30: t1 = g"
    - "case h31: 2 of h30"
    - arithmetic (-1)*h10 + h31
    - arithmetic h10 + h31
    - "case h31: 2 of equals[z: sum(j, 0, r - 1, t1 + theta - r*t1 + j*z - floor(t1 + theta - r*t1 + j*z) - 1/2)](t1, g)"
    - contradiction h31, h30
    - "have h32: R(x, g, r) = Phi(theta) - r/2"
    - "case h33: 2 of h32"
    - arithmetic (-1)*h29(theta) + h33 + (-1)*h31
    - arithmetic h29(theta) + h33 + h31
    - "case h33: 2 of equals[z: sum(j, 0, M - 1, y + j*z - floor(y + j*z) - 1/2)](-sqrt(r), -1/g)"
    - contradiction h33, h14.4
    - "have h34: R(y, -1/g, M) = R(y, -alpha, M)"
    - "case h35: 2 of h34"
    - arithmetic h35 + (-1)*h33
    - arithmetic h35 + h33
    - "have h35: t + 1 >= M and sqrt(r)^2/2 + sqrt(r)^2*t + sum(j, 0, r - 1, theta - t1*j - floor(theta - t1*j)) >= r/2 + sqrt(r)*t/2 + sqrt(r)^3/2 + sqrt(r)*t^2/2 + sum(j, 0, M - 1, sqrt(r) + sqrt(r)*j + y - sqrt(r)*M - floor(sqrt(r) + sqrt(r)*j + y - sqrt(r)*M) - 1/2)"
    - "case h36: 2 of h35"
    - contradiction h36, h26.2
    - arithmetic rotation_sum_reverse(y, -sqrt(r), M) + h23.3 + (-1)*h28 + (-1)*h32 + h34 + h36
    - "case h36: 2 of h(M)"
    - contradiction h36, h26.1
    - contradiction h36(sqrt(r) + y - sqrt(r)*M), h35
    - "aside h: 1 > r or (forall real theta: forall M: r >= 0 and (t > M or (forall real y: r >= 0 and (M > t + 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0))))"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + h.1 + h2.1*h3 + h2.2
    - "obtain h4: theta from h.2"
    - "obtain h5: M from h4"
    - "case h6: 2 of h5"
    - arithmetic h.1 + tight(h6)
    - "obtain h7: y from h6.2"
    - "case h8: 2 of h7"
    - arithmetic h.1 + tight(h8)
    - "case h9: 1 of h8.2"
    - arithmetic h.1 + tight(h9)
    - "obtain h10: j from h9"
    - "case h11: 2 of h10.3"
    - arithmetic h.1 + tight(h11)
    - arithmetic h3 + (-1)*h11
