format: 2
id: window-oscillation
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - s = floor(alpha)
    - beta = alpha - s
    - E(A) = sum(j, A - s, A - 1, frac(j*beta))
    - maxE = greatest(A, 0, s, E(A))
    - minE = least(A, 0, s, E(A))
  formula: "r >= 2 and NonSquare(r) implies (forall real g: g = beta or g = 1 - beta implies maxE - minE <= s*g + (1 + g)^2/(4*g))"
proof:
  uses:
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
    - name: rotation_sum_reverse
      id: rotation-sum-reverse
      defs:
        - psi(y) = frac(y) - 1/2
        - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
      formula: "forall real x, g: forall N: R(x, g, N) = R(x + (N - 1)*g, -g, N)"
    - name: rotation_sum_size
      id: rotation-sum-size
      defs:
        - psi(y) = frac(y) - 1/2
        - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
      formula: "forall real x, g: 0 < g <= 1 implies (forall N >= 0: abs(R(x, g, N)) <= N*g/2 + (1 + g)^2/(8*g))"
    - name: rotation_sum_step
      id: rotation-sum-step
      defs:
        - psi(y) = frac(y) - 1/2
        - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
      formula: "forall real x, g: forall N, k: R(x, g + k, N) = R(x, g, N)"
    - name: sum_affine
      id: sum-affine
      arbitrary: [function f(x)]
      formula: "forall real p, c, d: forall a, b: a - 1 <= b implies sum(j, a, b, p*f(j) + c*j + d) = p*sum(j, a, b, f(j)) + (b - a + 1)*(c*(a + b)/2 + d)"
    - name: sum_shift
      id: sum-shift
      arbitrary: [function f(x)]
      formula: "forall k, a, b: sum(j, a, b, f(j + k)) = sum(j, a + k, b + k, f(j))"
  steps:
    - let psi(y) = frac(y) - 1/2
    - let R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
    - let t = floor(sqrt(r))
    - "have goal: r >= 2 and NonSquare(r) implies (forall real g: g = beta or g = 1 - beta implies maxE - minE <= s*g + (1 + g)^2/(4*g))"
    - "case h: 3 of root_parts(r)"
    - contradiction h, goal.1
    - contradiction h, goal.2
    - "have h1: s >= 1 and 0 < beta < 1"
    - "case h2: 3 of h1"
    - contradiction h2, h.1
    - contradiction h2, h.2
    - contradiction h2, floor(sqrt(r)).2
    - "obtain h2: g from goal.3"
    - "have near: forall A: abs(E(A) - s/2) <= s*g/2 + (1 + g)^2/(8*g)"
    - "obtain h3: A from near"
    - let y = (A - s)*beta
    - "case h4: 2 of sum_affine[j: sqrt(r)*j - t*j - floor(sqrt(r)*j - t*j)](1, 0, -1/2, A - t, A - 1)"
    - arithmetic h1.1 + tight(h4)
    - "have h5: E(A) - s/2 = R(y, beta, s)"
    - "fact h6: sum_shift[j: sqrt(r)*j - t*j - floor(sqrt(r)*j - t*j) - 1/2](A - t, 0, t - 1)"
    - "case h7: 2 of h5"
    - arithmetic (-1)*h6 + (-1)*h4 + h7
    - arithmetic h6 + h4 + h7
    - "have h6: exists real z: R(y, beta, s) = R(z, g, s)"
    - let t1 = sum(j, 0, t - 1, t^2 + sqrt(r)*j - t*j - sqrt(r)*t + sqrt(r)*A - t*A - floor(t^2 + sqrt(r)*j - t*j - sqrt(r)*t + sqrt(r)*A - t*A) - 1/2)
    - "have h7: not g = beta"
    - "case h8: 2 of equals[z: sum(j, 0, t - 1, t^2 - sqrt(r)*t + sqrt(r)*A - t*A + j*z - floor(t^2 - sqrt(r)*t + sqrt(r)*A - t*A + j*z) - 1/2)](g, sqrt(r) - t)"
    - contradiction h8, h7
    - "have h9: t1 = sum(j, 0, t - 1, t^2 - sqrt(r)*t + sqrt(r)*A - t*A + j*g - floor(t^2 - sqrt(r)*t + sqrt(r)*A - t*A + j*g) - 1/2)"
    - "case h10: 2 of h9"
    - arithmetic h10 + (-1)*h8
    - arithmetic h10 + h8
    - contradiction h6(t^2 - sqrt(r)*t + sqrt(r)*A - t*A), h9
    - "case h8: 2 of h2.1"
    - contradiction h8, h7
    - "have h9: g = 1 - beta"
    - contradiction h8, h9
    - "aside h10: t + 1 = sqrt(r) + g"
    - "case h11: 2 of h10"
    - arithmetic (-1)*h9 + h11
    - arithmetic h9 + h11
    - "case h11: 2 of equals[z: sum(j, 0, t - 1, t - sqrt(r) + sqrt(r)*A - t*A + j*z - floor(t - sqrt(r) + sqrt(r)*A - t*A + j*z) - 1/2)](t - sqrt(r) + 1, g)"
    - contradiction h11, h10
    - "have h12: t1 = sum(j, 0, t - 1, t - sqrt(r) + sqrt(r)*A - t*A + j*g - floor(t - sqrt(r) + sqrt(r)*A - t*A + j*g) - 1/2)"
    - "fact h13: rotation_sum_reverse(t^2 - sqrt(r)*t + sqrt(r)*A - t*A, sqrt(r) - t)"
    - "fact h14: rotation_sum_step(t - sqrt(r) + sqrt(r)*A - t*A, t - sqrt(r))"
    - "case h15: 2 of h12"
    - arithmetic h13(t) + (-1)*h14(t, 1) + h15 + h11
    - arithmetic (-1)*h13(t) + h14(t, 1) + h15 + (-1)*h11
    - contradiction h6(t - sqrt(r) + sqrt(r)*A - t*A), h12
    - "obtain h7: z from h6"
    - "case h8: 3 of rotation_sum_size(z, g)"
    - "case h9: 2 of h2.1"
    - arithmetic h1.2 + h8 + h9
    - arithmetic h1.3 + h8 + h9
    - "case h9: 2 of h2.1"
    - arithmetic h1.3 + h8 + (-1)*h9
    - arithmetic h1.2 + h8 + (-1)*h9
    - "case h9: 2 of h8(t)"
    - arithmetic h1.1 + tight(h9)
    - let t1 = sum(j, A - t, A - 1, sqrt(r)*j - t*j - floor(sqrt(r)*j - t*j))
    - let t2 = sum(j, 0, t - 1, j*g + z - floor(j*g + z) - 1/2)
    - "fact h10: branch[: t/2 > t1](t/2 - t1, t1 - t/2)"
    - "case h11: 2 of branch[: 0 > t2](-t2, t2)"
    - "case h12: 2 of h10"
    - arithmetic h3 + h5 + h7 + h9 + h11.2 + (-1)*h12.2
    - arithmetic (-1)*h5 + (-1)*h7 + h11.1 + h12.1
    - "case h12: 2 of h10"
    - arithmetic h5 + h7 + h11.1 + h12.1
    - arithmetic h3 + (-1)*h5 + (-1)*h7 + h9 + h11.2 + (-1)*h12.2
    - "case h3: 2 of greatest[A: sum(j, A - t, A - 1, sqrt(r)*j - t*j - floor(sqrt(r)*j - t*j))](0, t)"
    - arithmetic h1.1 + tight(h3)
    - "case h4: 2 of least[A: sum(j, A - t, A - 1, sqrt(r)*j - t*j - floor(sqrt(r)*j - t*j))](0, t)"
    - arithmetic h1.1 + tight(h4)
    - "have h5: exists k: minE = E(k)"
    - "obtain h6: i from h4.2"
    - contradiction h5(i), h6.3
    - "obtain h6: k from h5"
    - "obtain h7: i from h4.2"
    - "obtain h8: i1 from h3.2"
    - "case h9: 3 of h3.1(i)"
    - contradiction h9, h7.1
    - contradiction h9, h7.2
    - let t1 = sum(j, k - t, k - 1, sqrt(r)*j - t*j - floor(sqrt(r)*j - t*j))
    - let t2 = sum(j, i1 - t, i1 - 1, sqrt(r)*j - t*j - floor(sqrt(r)*j - t*j))
    - "fact h10: quotient(8*g)"
    - "fact h11: near(k)"
    - "fact h12: quotient(4*g)"
    - "fact h13: branch[: t/2 > t1](t/2 - t1, t1 - t/2)"
    - "fact h14: near(i1)"
    - "case h15: 2 of branch[: t/2 > t2](t/2 - t2, t2 - t/2)"
    - "case h16: 1 of h13"
    - arithmetic h6 + (-1)*h7.3 + (-1)*h8.3 + h9 + h15.1 + h16.1
    - "case h17: 2 of h2.1"
    - "aside h18: 4*g > 0"
    - arithmetic 4*h1.2 + 4*h17 + h18
    - "aside h19: 4*g != 0"
    - arithmetic (-1)*h19 + h18
    - "case h20: 2 of h12"
    - contradiction h20, h19
    - "aside h21: 8*g > 0"
    - arithmetic 8*h1.2 + 8*h17 + h21
    - "aside h22: 8*g != 0"
    - arithmetic (-1)*h22 + h21
    - "case h23: 2 of h10"
    - contradiction h23, h22
    - arithmetic 4*h2.2 + 4*h11 + 4*h6 + (-4)*h8.3 + 4*h14 + 8*h15.1 + 4*h15.2 + 4*h16.2 + (g + 8/(8*g) + 2)*h20 + (-g - 4/(4*g) - 2)*h23
    - "aside h18: 4*g > 0"
    - arithmetic 4*h1.3 + 4*h17 + h18
    - "aside h19: 4*g != 0"
    - arithmetic (-1)*h19 + h18
    - "case h20: 2 of h12"
    - contradiction h20, h19
    - "aside h21: 8*g > 0"
    - arithmetic 8*h1.3 + 8*h17 + h21
    - "aside h22: 8*g != 0"
    - arithmetic (-1)*h22 + h21
    - "case h23: 2 of h10"
    - contradiction h23, h22
    - arithmetic 4*h2.2 + 4*h11 + 4*h6 + (-4)*h8.3 + 4*h14 + 8*h15.1 + 4*h15.2 + 4*h16.2 + (g + 8/(8*g) + 2)*h20 + (-g - 4/(4*g) - 2)*h23
    - let t3 = sum(j, i - t, i - 1, sqrt(r)*j - t*j - floor(sqrt(r)*j - t*j))
    - "case h16: 2 of branch[: t/2 > t3](t/2 - t3, t3 - t/2)"
    - "case h17: 1 of h13"
    - arithmetic h6 + (-1)*h7.3 + h16.1 + h17.1
    - "case h18: 2 of h2.1"
    - "aside h19: 4*g > 0"
    - arithmetic 4*h1.2 + 4*h18 + h19
    - "aside h20: 4*g != 0"
    - arithmetic (-1)*h20 + h19
    - "case h21: 2 of h12"
    - contradiction h21, h20
    - "aside h22: 8*g > 0"
    - arithmetic 8*h1.2 + 8*h18 + h22
    - "aside h23: 8*g != 0"
    - arithmetic (-1)*h23 + h22
    - "case h24: 2 of h10"
    - contradiction h24, h23
    - arithmetic 4*h2.2 + 4*h11 + 4*h6 + (-4)*h8.3 + 4*h14 + 4*h15.2 + 4*h17.2 + (g + 8/(8*g) + 2)*h21 + (-g - 4/(4*g) - 2)*h24
    - "aside h19: 4*g > 0"
    - arithmetic 4*h1.3 + 4*h18 + h19
    - "aside h20: 4*g != 0"
    - arithmetic (-1)*h20 + h19
    - "case h21: 2 of h12"
    - contradiction h21, h20
    - "aside h22: 8*g > 0"
    - arithmetic 8*h1.3 + 8*h18 + h22
    - "aside h23: 8*g != 0"
    - arithmetic (-1)*h23 + h22
    - "case h24: 2 of h10"
    - contradiction h24, h23
    - arithmetic 4*h2.2 + 4*h11 + 4*h6 + (-4)*h8.3 + 4*h14 + 4*h15.2 + 4*h17.2 + (g + 8/(8*g) + 2)*h21 + (-g - 4/(4*g) - 2)*h24
    - "case h17: 2 of h2.1"
    - "aside h18: 4*g > 0"
    - arithmetic 4*h1.2 + 4*h17 + h18
    - "aside h19: 4*g != 0"
    - arithmetic (-1)*h19 + h18
    - "case h20: 2 of h12"
    - contradiction h20, h19
    - "aside h21: 8*g > 0"
    - arithmetic 8*h1.2 + 8*h17 + h21
    - "aside h22: 8*g != 0"
    - arithmetic (-1)*h22 + h21
    - "case h23: 2 of h10"
    - contradiction h23, h22
    - arithmetic 4*h2.2 + 4*h7.3 + (-4)*h8.3 + 8*h14 + 4*h15.1 + 8*h15.2 + 4*h16.1 + (g + 8/(8*g) + 2)*h20 + (-g - 4/(4*g) - 2)*h23
    - "aside h18: 4*g > 0"
    - arithmetic 4*h1.3 + 4*h17 + h18
    - "aside h19: 4*g != 0"
    - arithmetic (-1)*h19 + h18
    - "case h20: 2 of h12"
    - contradiction h20, h19
    - "aside h21: 8*g > 0"
    - arithmetic 8*h1.3 + 8*h17 + h21
    - "aside h22: 8*g != 0"
    - arithmetic (-1)*h22 + h21
    - "case h23: 2 of h10"
    - contradiction h23, h22
    - arithmetic 4*h2.2 + 4*h7.3 + (-4)*h8.3 + 8*h14 + 4*h15.1 + 8*h15.2 + 4*h16.1 + (g + 8/(8*g) + 2)*h20 + (-g - 4/(4*g) - 2)*h23
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or t^2 = r or (forall real g: r >= 0 and (t + g = sqrt(r) or r >= 0) and (t + g != sqrt(r) and sqrt(r) + g != t + 1 or r >= 0 and t >= 0 and (forall A: 0 > A or A > t or r >= 0 and (forall j: A > t + j or j + 1 > A or r >= 0)) and 4*g != 0))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "obtain h6: g from h1.3"
    - "case h7: 3 of h6"
    - arithmetic h1.1 + tight(h7)
    - arithmetic h1.1 + tight(h7.2)
    - "case h8: 4 of h7.2"
    - arithmetic h1.1 + tight(h8)
    - arithmetic h5 + floor(sqrt(r)).2 + tight(h8)
    - "obtain h9: A from h8"
    - "case h10: 2 of h9.3"
    - arithmetic h1.1 + tight(h10)
    - "obtain h11: j from h10"
    - arithmetic h1.1 + tight(h11.3)
    - "case h9: 1 of h7.1"
    - arithmetic 4*floor(sqrt(r)).2 + (-1)*h8 + 4*h9
    - "case h10: 2 of h1.2"
    - arithmetic 4*tight(h10) + 4*h3.2 + (-sqrt(r) - t)*h8 + (4*sqrt(r) + 4*t)*h9
    - arithmetic 4*tight(h10) + (-4)*h3.2 + (sqrt(r) + t)*h8 + (-4*sqrt(r) - 4*t)*h9
