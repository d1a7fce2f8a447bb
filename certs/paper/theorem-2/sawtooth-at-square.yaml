format: 2
id: sawtooth-at-square
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - psi(y) = frac(y) - 1/2
  formula: "forall t >= 1: r = t^2 implies (forall real theta: Phi(theta) = r/2 + t*psi(t*theta))"
proof:
  uses:
    - name: rotation_sum_identity
      id: rotation-sum-identity
      defs:
        - psi(y) = frac(y) - 1/2
        - B(y) = (frac(y)^2 - frac(y))/2
        - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
      formula: "forall real x, g: 0 < g <= 1 implies (forall N >= 0: R(x, g, N) = (B(x - g/2 + N*g) - B(x - g/2))/g + sum(m, floor(x - g/2) + 1, floor(x - g/2 + N*g), psi((x - m)/g)))"
    - name: sawtooth_as_rotation_sum
      id: sawtooth-as-rotation-sum
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - psi(y) = frac(y) - 1/2
        - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
      formula: "r >= 1 implies (forall real theta: Phi(theta) - r/2 = R(theta - (r - 1)/alpha, 1/alpha, r))"
    - name: sum_constant
      id: sum-constant
      formula: "forall real c: forall a, b: a - 1 <= b implies sum(j, a, b, c) = (b - a + 1)*c"
    - name: sum_equal
      id: sum-equal
      arbitrary: [function f(x), function g(x)]
      formula: "forall a, b: all(i, a, b, f(i) = g(i)) implies sum(j, a, b, f(j)) = sum(j, a, b, g(j))"
  steps:
    - let R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
    - "have goal: forall t >= 1: r = t^2 implies (forall real theta: Phi(theta) = r/2 + t*psi(t*theta))"
    - "obtain h: t from goal"
    - "obtain h1: theta from h.3"
    - "aside h2: r >= 0"
    - arithmetic 2*h.1 + (t - 1)^2 + tight(h2) + h.2
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r >= 1"
    - arithmetic 2*h.1 + (t - 1)^2 + tight(h4) + h.2
    - "aside h5: sqrt(r) >= 1"
    - arithmetic h5 + h4 + h3.1*h5 + h3.2
    - "have h6: alpha = t"
    - "case h7: 2 of h6"
    - arithmetic 2*h7 + h7*h7 + 2*h5*h7 + h.2 + h3.2
    - arithmetic 2*h7 + h7*h7 + 2*h.1*h7 + (-1)*h.2 + (-1)*h3.2
    - let x = theta - (r - 1)/t
    - let u = x - 1/(2*t)
    - "aside h7: t > 0"
    - arithmetic h.1 + h7
    - "aside h8: t != 0"
    - arithmetic (-1)*h8 + tight(h7)
    - "case h9: 2 of quotient(t)"
    - contradiction h9, h8
    - "aside h10: 1/t > 0"
    - arithmetic h10 + tight(h7)*h10 + h9
    - "aside h11: 1/t != 0"
    - arithmetic (-1)*h11 + h10
    - "case h12: 2 of quotient(1/t)"
    - contradiction h12, h11
    - let t1 = 1/(1/t)
    - "have h13: r*(1/t) = t and 1/(1/t) = t and 0 < 1/t <= 1"
    - "case h14: 4 of h13"
    - "case h15: 2 of h14"
    - arithmetic h15 + (1/t)*h.2 + (t)*h9
    - arithmetic h15 + (-1/t)*h.2 + (-t)*h9
    - "case h15: 2 of h14"
    - arithmetic h15 + (-t1)*h9 + (t)*h12
    - arithmetic h15 + (t1)*h9 + (-t)*h12
    - contradiction h14, h10
    - arithmetic h.1 + h14*h7 + (-1)*h9
    - "aside h14: sqrt(r) > 0"
    - arithmetic h.1 + h6 + h14
    - "aside h15: sqrt(r) != 0"
    - arithmetic (-1)*h15 + h14
    - "case h16: 2 of quotient(sqrt(r))"
    - contradiction h16, h15
    - let t2 = 1/sqrt(r)
    - "aside h17: t2 + r/t = 1/t + r*t2"
    - "case h18: 2 of h17"
    - arithmetic h13.1 + h18 + (-t2)*h.2 + (t2*t - t2/t)*h6 + (1/t - t)*h16 + (-t2)*h9
    - arithmetic (-1)*h13.1 + h18 + (t2)*h.2 + (t2/t - t2*t)*h6 + (t - 1/t)*h16 + (t2)*h9
    - "case h18: 2 of equals[z: sum(j, 0, r - 1, t2*j - floor(t2 + t2*j + theta - r*t2) + z)](t2 + theta - r*t2 - 1/2, theta + 1/t - r/t - 1/2)"
    - contradiction h18, h17
    - "aside h19: t2 = 1/t"
    - "case h20: 2 of h19"
    - arithmetic h20 + (-t2/t)*h6 + (1/t)*h16 + (-t2)*h9
    - arithmetic h20 + (t2/t)*h6 + (-1/t)*h16 + (t2)*h9
    - "case h20: 2 of equals[z: sum(j, 0, r - 1, theta + 1/t - r/t + j*z - floor(t2 + theta - r*t2 + j*z) - 1/2)](t2, 1/t)"
    - contradiction h20, h19
    - "case h21: 2 of equals[z: sum(j, 0, r - 1, theta + 1/t - r/t + j/t - floor(j/t + z) - 1/2)](t2 + theta - r*t2, theta + 1/t - r/t)"
    - contradiction h21, h17
    - "have h22: Phi(theta) - r/2 = R(x, 1/t, r)"
    - "case h23: 2 of sawtooth_as_rotation_sum(r)"
    - "case h24: 2 of sum_empty[j: theta + 1/t - r/t + j/t - floor(theta + 1/t - r/t + j/t) - 1/2](0, r - 1)"
    - contradiction h24, h23
    - "case h25: 2 of sum_empty[j: theta - t2*j - floor(theta - t2*j)](0, r - 1)"
    - contradiction h25, h23
    - "case h26: 2 of h22"
    - arithmetic tight(h23) + (-2)*h24 + 2*h25 + 2*h26
    - arithmetic 2*h24 + (-2)*h25 + 2*h26 + (t)^2 + h.2
    - "case h24: 2 of h22"
    - arithmetic h23(theta) + h24 + h18 + h20 + h21
    - arithmetic (-1)*h23(theta) + h24 + (-1)*h18 + (-1)*h20 + (-1)*h21
    - "aside h23: 2*t > 0"
    - arithmetic 2*h.1 + h23
    - "aside h24: t >= 1"
    - arithmetic 2*tight(h24) + h23
    - "aside h25: 2*t != 0"
    - arithmetic (-1)*h25 + 2*h24
    - "case h26: 2 of quotient(2*t)"
    - contradiction h26, h25
    - "fact h27: floor(theta + 1/t - 1/(2*t))"
    - "have h28: floor(u + r/t) = floor(u) + t"
    - "fact h29: floor(theta + 1/t - r/t - 1/(2*t))"
    - "case h30: 2 of h28"
    - arithmetic h13.1 + h27.2 + h29.1 + tight(h30)
    - arithmetic (-1)*h13.1 + h27.1 + h29.2 + tight(h30)
    - let t3 = floor(theta + 1/t - 1/(2*t))
    - let t4 = floor(theta + 1/t - r/t - 1/(2*t))
    - "case h29: 2 of sum_constant(t*theta - floor(t*theta) - 1/2, t4 + 1, t3)"
    - arithmetic h.1 + h28 + tight(h29)
    - "case h30: 2 of sum_equal[m: t1/t + theta*t1 - r*t1/t - t1*m - floor(t1/t + theta*t1 - r*t1/t - t1*m) - 1/2][m: t*theta - floor(t*theta) - 1/2](t4 + 1, t3)"
    - "obtain h31: m from h30"
    - let t5 = floor(t1/t + theta*t1 - r*t1/t - t1*m)
    - "fact h32: floor(t1/t + theta*t1 - r*t1/t - t1*m)"
    - "case h33: 2 of h31.3"
    - "aside h34: r + t5 + t*m = floor(t*theta) + 1"
    - "case h35: 2 of h34"
    - arithmetic h12 + h33 + tight(h35) + h.2 + (-t1)*h13.1 + (theta - t - m)*h13.2
    - arithmetic floor(t*theta).2 + (-1)*h12 + h32.1 + tight(h35) + (-1)*h.2 + (t1)*h13.1 + (t - theta + m)*h13.2
    - arithmetic h12 + h33 + (-1)*h34 + h.2 + (-t1)*h13.1 + (theta - t - m)*h13.2
    - "aside h34: r + t5 + t*m = floor(t*theta) + 1"
    - "case h35: 2 of h34"
    - arithmetic floor(t*theta).1 + h12 + h32.2 + tight(h35) + h.2 + (-t1)*h13.1 + (theta - t - m)*h13.2
    - arithmetic (-1)*h12 + h33 + tight(h35) + (-1)*h.2 + (t1)*h13.1 + (t - theta + m)*h13.2
    - arithmetic (-1)*h12 + h33 + h34 + (-1)*h.2 + (t1)*h13.1 + (t - theta + m)*h13.2
    - "have h31: sum(m, floor(u) + 1, floor(u + r/t), psi((x - m)/(1/t))) = t*psi(t*theta)"
    - "case h32: 2 of h31"
    - arithmetic 2*h32 + (2*t*theta - 2*floor(t*theta) - 1)*h28 + 2*h29 + 2*h30
    - arithmetic 2*h32 + (2*floor(t*theta) - 2*t*theta + 1)*h28 + (-2)*h29 + (-2)*h30
    - "case h32: 3 of rotation_sum_identity(theta + 1/t - r/t, 1/t)"
    - contradiction h32, h13.3
    - contradiction h32, h13.4
    - let t5 = floor(theta + 1/t/2 - r/t)
    - let t6 = floor(theta + 1/t/2)
    - "fact h33: floor(theta + 1/t/2 - r/t)"
    - "aside h34: t6 = t + t5"
    - "fact h35: floor(theta + 1/t/2)"
    - "case h36: 2 of h34"
    - arithmetic h13.1 + h33.1 + h35.2 + tight(h36)
    - arithmetic (-1)*h13.1 + h33.2 + h35.1 + tight(h36)
    - "case h35: 2 of h32(r)"
    - arithmetic tight(h35) + (t)^2 + h.2
    - "aside h36: t3 = t + t5"
    - "case h37: 2 of h36"
    - arithmetic 2*h13.1 + 2*h33.1 + 2*h27.2 + 2*tight(h37) + (t2/t - 2*t2/(2*t))*h6 + (2/(2*t) - 1/t)*h16 + (t2)*h9 + (-t2)*h26
    - arithmetic (-2)*h13.1 + 2*h33.2 + 2*h27.1 + 2*tight(h37) + (2*t2/(2*t) - t2/t)*h6 + (1/t - 2/(2*t))*h16 + (-t2)*h9 + (t2)*h26
    - "aside h37: t4 = t5"
    - "case h38: 2 of h37"
    - arithmetic (-1)*h28 + h36 + tight(h38)
    - arithmetic h28 + (-1)*h36 + tight(h38)
    - "case h38: 2 of equals[z: sum(m, z, t3, t1/t + theta*t1 - r*t1/t - m*t1 - floor(t1/t + theta*t1 - r*t1/t - m*t1) - 1/2)](t4 + 1, t5 + 1)"
    - contradiction h38, h37
    - "aside h39: t3 = t6"
    - "case h40: 2 of h39"
    - arithmetic (-1)*h34 + h36 + tight(h40)
    - arithmetic h34 + (-1)*h36 + tight(h40)
    - "case h40: 2 of equals[z: sum(m, t5 + 1, z, t1/t + theta*t1 - r*t1/t - m*t1 - floor(t1/t + theta*t1 - r*t1/t - m*t1) - 1/2)](t3, t6)"
    - contradiction h40, h39
    - "case h41: 2 of h1"
    - arithmetic 2*h22 + 2*h31 + 2*h35 + 2*h41 + (t - 2*t*theta + t*t3 + t*t6 - 1)*h34 + (-2)*h38 + (-2)*h40 + (t1 - 1/t - t3 - t4 + 2*t5)*h.2 + (t1/t - t1 - t*t1 + 2*theta*t1 - r*t1/t - 2*t1*t5 + 1)*h13.1 + (2*t*theta - r - t + t/t - t5 + t6 - 2*t*t5 + 2*theta*t5 + t5/t - t5^2 - 2*theta*t6 - t6/t + t6^2)*h13.2 + (r + t*t4 - t*t6)*h28 + (t5 - t6)*h9 + (2*r + t*t4 - t*t3 + t*t5 - t*t6)*h37
    - arithmetic (-2)*h22 + (-2)*h31 + (-2)*h35 + 2*h41 + (2*t*theta - t - t*t3 - t*t6 + 1)*h34 + 2*h38 + 2*h40 + (1/t - t1 + t3 + t4 - 2*t5)*h.2 + (t1 - t1/t + t*t1 - 2*theta*t1 + r*t1/t + 2*t1*t5 - 1)*h13.1 + (r + t - 2*t*theta - t/t + t5 - t6 + 2*t*t5 - 2*theta*t5 - t5/t + t5^2 + 2*theta*t6 + t6/t - t6^2)*h13.2 + (t*t6 - r - t*t4)*h28 + (t6 - t5)*h9 + (t*t3 - 2*r - t*t4 - t*t5 + t*t6)*h37
    - "aside h: forall t: 1 > t or r != t^2 or (forall real theta: forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)"
    - "obtain h1: t from h"
    - "obtain h2: theta from h1.3"
    - "obtain h3: j from h2"
    - "aside h4: r >= 0"
    - arithmetic h3.1 + h3.2 + tight(h4)
    - "case h5: 2 of root(r)"
    - contradiction h5, h4
    - "aside h6: r >= 1"
    - arithmetic h3.1 + h3.2 + tight(h6)
    - "aside h7: sqrt(r) >= 1"
    - arithmetic h7 + h6 + h5.1*h7 + h5.2
    - "case h8: 2 of h3.3"
    - arithmetic h3.1 + h3.2 + tight(h8)
    - arithmetic h7 + (-1)*h8
