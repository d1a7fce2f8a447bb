format: 2
id: sawtooth-estimate
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - s = floor(alpha)
    - beta = alpha - s
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - Estimate(x, g) = (x*g*(2 - g) + 1/4 + (1 + g)^2/(4*g))/2
  formula: "r >= 1 and NonSquare(r) implies (forall real theta: Phi(theta) - r/2 >= -Estimate(alpha, min(beta, 1 - beta)))"
proof:
  uses:
    - name: rotation_sum_estimate
      id: rotation-sum-estimate
      defs:
        - psi(y) = frac(y) - 1/2
        - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
      formula: "forall real x, g: 0 < g <= 1 implies (forall N >= 0: R(x, g, N) >= -N*g/2 - (1 + g)^2/(8*g))"
    - name: rotation_sum_reverse
      id: rotation-sum-reverse
      defs:
        - psi(y) = frac(y) - 1/2
        - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
      formula: "forall real x, g: forall N: R(x, g, N) = R(x + (N - 1)*g, -g, N)"
    - name: rotation_sum_step
      id: rotation-sum-step
      defs:
        - psi(y) = frac(y) - 1/2
        - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
      formula: "forall real x, g: forall N, k: R(x, g + k, N) = R(x, g, N)"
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
    - let psi(y) = frac(y) - 1/2
    - let R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
    - let t = floor(sqrt(r))
    - let t1 = if(2*t + 1 > 2*sqrt(r), sqrt(r) - t, t - sqrt(r) + 1)
    - "fact h: floor(sqrt(r))"
    - "fact h1: branch[: 2*t + 1 > 2*sqrt(r)](sqrt(r) - t, t - sqrt(r) + 1)"
    - "have goal: r >= 1 and NonSquare(r) implies (forall real theta: Phi(theta) - r/2 >= -Estimate(alpha, min(beta, 1 - beta)))"
    - "obtain h2: theta from goal.3"
    - "aside h3: r >= 0"
    - arithmetic goal.1 + tight(h3)
    - "case h4: 2 of root(r)"
    - contradiction h4, h3
    - "aside h5: sqrt(r) >= 1"
    - arithmetic h5 + goal.1 + h4.1*h5 + h4.2
    - "have h6: 0 < beta < 1"
    - "case h7: 1 of h6"
    - contradiction h7, h.2
    - "aside h8: t > 0"
    - arithmetic h5 + h7 + h8
    - "case h9: 2 of goal.2"
    - arithmetic 2*h7 + tight(h9) + h7*h7 + 2*h5*h7 + h4.2
    - arithmetic 2*h.1 + tight(h9) + h7*h7 + 2*tight(h8)*h.1 + (-1)*h4.2
    - "case h7: 2 of sawtooth_descent(r)"
    - contradiction h7, goal.1
    - "have h8: exists M: exists real y: s <= M <= s + 1 and Phi(theta) - r/2 >= R(y, alpha, M) - alpha*beta*(1 - beta)/2"
    - "obtain h9: M from h7(theta)"
    - "obtain h10: y from h9.2"
    - "case h11: 3 of h8(M, y)"
    - contradiction h11, h9.1
    - contradiction h11, h10.1
    - contradiction h11, h10.2
    - "obtain h9: M from h8"
    - "obtain h10: y from h9"
    - "have h11: exists real g: g = min(beta, 1 - beta)"
    - "case h12: 2 of h11(t1)"
    - arithmetic h12
    - arithmetic h12
    - "obtain h12: g from h11"
    - "have h13: 0 < g <= 1/2"
    - "case h14: 2 of h13"
    - "case h15: 2 of h1"
    - arithmetic h6.1 + h12 + h14 + h15.2
    - arithmetic h6.2 + h12 + h14 + h15.2
    - "case h15: 2 of h1"
    - arithmetic (-2)*h12 + 2*h14 + h15.1 + (-2)*h15.2
    - arithmetic (-2)*h12 + 2*h14 + h15.1 + (-2)*h15.2
    - "have h14: alpha*beta*(1 - beta) = alpha*g*(1 - g)"
    - "have h15: not g = beta"
    - "case h16: 2 of h14"
    - arithmetic (t - sqrt(r) + g)*h4.2 + h16 + (r - sqrt(r) - sqrt(r)*t + sqrt(r)*g)*h15
    - arithmetic (sqrt(r) - t - g)*h4.2 + h16 + (sqrt(r) - r + sqrt(r)*t - sqrt(r)*g)*h15
    - "have h16: g = 1 - beta"
    - "case h17: 2 of h16"
    - "case h18: 1 of h1"
    - arithmetic h12 + h17 + h18.2
    - "case h19: 2 of h15"
    - arithmetic h12 + h18.2 + h19
    - arithmetic (-1)*h12 + (-1)*h18.2 + h19
    - "case h18: 2 of h1"
    - arithmetic 2*h13.2 + 2*h17 + h18.1
    - arithmetic (-1)*h12 + h17 + (-1)*h18.2
    - "case h17: 2 of h14"
    - arithmetic (t - sqrt(r) - g + 1)*h4.2 + h17 + (sqrt(r)*t - r + sqrt(r)*g)*h16
    - arithmetic (sqrt(r) - t + g - 1)*h4.2 + h17 + (r - sqrt(r)*t - sqrt(r)*g)*h16
    - "have h15: exists real z: R(y, alpha, M) = R(z, g, M)"
    - let t2 = sum(j, 0, M - 1, sqrt(r)*j + y - floor(sqrt(r)*j + y) - 1/2)
    - "have h16: not g = beta"
    - "aside h17: sqrt(r) = t + g"
    - "case h18: 2 of h17"
    - arithmetic (-1)*h16 + h18
    - arithmetic h16 + h18
    - "case h18: 2 of equals[z: sum(j, 0, M - 1, y + j*z - floor(y + j*z) - 1/2)](sqrt(r) - t, g)"
    - contradiction h18, h17
    - "have h19: t2 = sum(j, 0, M - 1, y + j*g - floor(y + j*g) - 1/2)"
    - "fact h20: rotation_sum_step(y, sqrt(r) - t)"
    - "case h21: 2 of h19"
    - arithmetic h20(M, t) + h21 + h18
    - arithmetic (-1)*h20(M, t) + h21 + (-1)*h18
    - contradiction h15(y), h19
    - "have h17: g = 1 - beta"
    - "case h18: 2 of h17"
    - "case h19: 1 of h1"
    - arithmetic h12 + h18 + h19.2
    - "case h20: 2 of h16"
    - arithmetic h12 + h19.2 + h20
    - arithmetic (-1)*h12 + (-1)*h19.2 + h20
    - "case h19: 2 of h1"
    - arithmetic 2*h13.2 + 2*h18 + h19.1
    - arithmetic (-1)*h12 + h18 + (-1)*h19.2
    - "aside h18: t + 1 = sqrt(r) + g"
    - "case h19: 2 of h18"
    - arithmetic (-1)*h17 + h19
    - arithmetic h17 + h19
    - "case h19: 2 of equals[z: sum(j, 0, M - 1, y - sqrt(r) + sqrt(r)*M + j*z - floor(y - sqrt(r) + sqrt(r)*M + j*z) - 1/2)](t - sqrt(r) + 1, g)"
    - contradiction h19, h18
    - "have h20: t2 = sum(j, 0, M - 1, y - sqrt(r) + sqrt(r)*M + j*g - floor(y - sqrt(r) + sqrt(r)*M + j*g) - 1/2)"
    - "fact h21: rotation_sum_step(y - sqrt(r) + sqrt(r)*M, -sqrt(r), M, t + 1)"
    - "case h22: 2 of h20"
    - arithmetic rotation_sum_reverse(y, sqrt(r), M) + (-1)*h21 + h22 + h19
    - arithmetic (-1)*rotation_sum_reverse(y, sqrt(r), M) + h21 + h22 + (-1)*h19
    - contradiction h15(y - sqrt(r) + sqrt(r)*M), h20
    - "obtain h16: z from h15"
    - "aside h17: g > 0"
    - contradiction h13.1, h17
    - "have h18: M*g <= alpha*g + 1/4"
    - "have room: M <= alpha + 1 - g"
    - "case h19: 2 of h1"
    - arithmetic room + h10.2 + (-1)*h12 + (-1)*h19.2
    - arithmetic 2*room + 2*h10.2 + 2*h13.2 + h19.1
    - arithmetic h18 + (g - 1/2)^2 + room*h17
    - "aside h19: 4*g > 0"
    - arithmetic 4*h13.1 + h19
    - "aside h20: 4*g != 0"
    - arithmetic (-1)*h20 + h19
    - "case h21: 2 of quotient(4*g)"
    - contradiction h21, h20
    - "aside h22: 8*g > 0"
    - arithmetic 8*h13.1 + h22
    - "aside h23: 8*g != 0"
    - arithmetic (-1)*h23 + h22
    - "case h24: 2 of quotient(8*g)"
    - contradiction h24, h23
    - "case h25: 3 of rotation_sum_estimate(z, g)"
    - contradiction h25, h13.1
    - arithmetic h13.2 + h25
    - "case h26: 2 of h25(M)"
    - arithmetic h6.2 + h10.1 + h5 + tight(h26)
    - "have h27: Phi(theta) - r/2 >= -Estimate(alpha, g)"
    - arithmetic 8*h27 + 8*h10.3 + (-4)*h14 + 8*h16 + 4*h18 + (g + 8/(8*g) + 2)*h21 + (-g - 4/(4*g) - 2)*h24 + 8*h26
    - "aside h28: 4*t1 > 0"
    - arithmetic (-4)*h12 + 4*h13.1 + h28
    - "aside h29: 4*t1 != 0"
    - arithmetic (-1)*h29 + h28
    - "case h30: 2 of quotient(4*t1)"
    - contradiction h30, h29
    - let t2 = 1/(4*t1)
    - arithmetic 8*h2 + 8*h27 + (t1 + 4/(4*g) + 2)*h30 + (-t1 - 4*t2 - 2)*h21 + (4*sqrt(r)*t1 - 8*sqrt(r) + 4*sqrt(r)*g - 4*g/(4*g) + 16*t2/(4*g))*h12
    - "aside h2: 1 > r or r >= 0"
    - arithmetic h2.1 + tight(h2.2)
    - "aside h3: 1 > r or t^2 = r or (forall real theta: (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and 4*t1 != 0)"
    - "aside h4: r >= 0"
    - arithmetic h3.1 + tight(h4)
    - "case h5: 2 of root(r)"
    - contradiction h5, h4
    - "aside h6: sqrt(r) >= 1"
    - arithmetic h6 + h3.1 + h5.1*h6 + h5.2
    - "obtain h7: theta from h3.3"
    - "case h8: 3 of h7"
    - "obtain h9: j from h8"
    - "case h10: 2 of h9.3"
    - arithmetic h3.1 + tight(h10)
    - arithmetic h6 + (-1)*h10
    - arithmetic h3.1 + tight(h8)
    - "case h9: 1 of h1"
    - arithmetic 4*h.2 + (-1)*h8 + 4*h9.2
    - "case h10: 2 of h3.2"
    - arithmetic 4*tight(h10) + 4*h5.2 + (-sqrt(r) - t)*h8 + (4*sqrt(r) + 4*t)*h9.2
    - arithmetic 4*tight(h10) + (-4)*h5.2 + (sqrt(r) + t)*h8 + (-4*sqrt(r) - 4*t)*h9.2
