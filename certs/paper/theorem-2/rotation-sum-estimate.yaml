format: 2
id: rotation-sum-estimate
kind: derivation
claim:
  defs:
    - psi(y) = frac(y) - 1/2
    - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
  formula: "forall real x, g: 0 < g <= 1 implies (forall N >= 0: R(x, g, N) >= -N*g/2 - (1 + g)^2/(8*g))"
proof:
  uses:
    - name: rotation_sum_descent
      id: rotation-sum-descent
      defs:
        - psi(y) = frac(y) - 1/2
        - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
      formula: "forall real x, g: 0 < g <= 1 implies (forall N >= 0: exists M >= 0: exists real y, e: M = N*g + e and abs(e) < 1 and R(x, g, N) >= R(y, -1/g, M) - (abs(e) - e^2)/(2*g))"
    - name: sum_at_least
      id: sum-at-least
      arbitrary: [function f(x)]
      formula: "forall real c: forall a, b: a - 1 <= b and all(i, a, b, f(i) >= c) implies sum(j, a, b, f(j)) >= (b - a + 1)*c"
  steps:
    - "have goal: forall real x, g: 0 < g <= 1 implies (forall N >= 0: R(x, g, N) >= -N*g/2 - (1 + g)^2/(8*g))"
    - "obtain h: x from goal"
    - "obtain h1: g from h"
    - "obtain h2: N from h1.3"
    - "aside h3: 2*g > 0"
    - arithmetic 2*h1.1 + h3
    - "aside h4: 2*g != 0"
    - arithmetic (-1)*h4 + h3
    - "case h5: 2 of quotient(2*g)"
    - contradiction h5, h4
    - "aside h6: g != 0"
    - arithmetic (-1)*h6 + h1.1
    - "case h7: 2 of quotient(g)"
    - contradiction h7, h6
    - "case h8: 3 of rotation_sum_descent(x, g)"
    - contradiction h8, h1.1
    - contradiction h8, h1.2
    - "case h9: 2 of h8(N)"
    - contradiction h9, h2.1
    - "have h10: exists M: exists real y: exists real e: M >= 0 and M = N*g + e and R(x, g, N) >= R(y, -1/g, M) - (abs(e) - e^2)/(2*g)"
    - "obtain h11: M from h9"
    - "obtain h12: y from h11.2"
    - "obtain h13: e from h12"
    - "case h14: 3 of h10(M, y, e)"
    - contradiction h14, h11.1
    - contradiction h14, h13.1
    - contradiction h14, h13.3
    - "obtain h11: M from h10"
    - "obtain h12: y from h11"
    - "obtain h13: e from h12"
    - "have h14: R(y, -1/g, M) >= -M/2"
    - "case h15: 2 of sum_at_least[j: y - j/g - floor(y - j/g) - 1/2](-1/2, 0, M - 1)"
    - contradiction h15, h13.1
    - contradiction h15, h14
    - "obtain h16: i from h15"
    - contradiction floor(y - i/g).1, h16.3
    - "aside h15: 4*g > 0"
    - arithmetic 4*h1.1 + h15
    - "aside h16: 4*g != 0"
    - arithmetic (-1)*h16 + h15
    - "case h17: 2 of quotient(4*g)"
    - contradiction h17, h16
    - "aside h18: 1/(4*g) > 0"
    - arithmetic h15*h18 + h17
    - "have peak: forall real z: z + (z - z^2)/g <= (1 + g)^2/(4*g)"
    - "obtain h19: z from peak"
    - arithmetic h19 + (z + z/g - z^2/g)*h17 + h18*(2*z - g - 1)^2 + (4*z^2/(4*g) - 4*z/(4*g))*h7
    - "aside h19: 8*g > 0"
    - arithmetic 8*h1.1 + h19
    - "aside h20: 8*g != 0"
    - arithmetic (-1)*h20 + h19
    - "case h21: 2 of quotient(8*g)"
    - contradiction h21, h20
    - "fact h22: branch[: 0 > e]"
    - "have h23: not e >= 0"
    - "case h24: 2 of h22(-e, e)"
    - contradiction h24.1, h23
    - "have h25: abs(e) = e"
    - contradiction h24.2, h25
    - arithmetic 8*h2.2 + 4*peak(e) + (-4)*h13.2 + 8*h13.3 + 8*h14 + (g - 8*e^2/(2*g) + 4/(4*g) - 4*e/g + 4*e^2/g + 8*e/(2*g) + 2)*h21 + (-g - 8/(8*g) - 2)*h17 + (-8/(2*g))*h25 + (32*e/(8*g) - 32*e^2/(8*g))*h7 + (32*e^2/(8*g) - 32*e/(8*g))*h5
    - "have h24: abs(e) = -e"
    - "case h25: 2 of h22(-e, e)"
    - contradiction h25.2, h24
    - contradiction h25.1, h23
    - arithmetic 8*h2.2 + 4*peak(-e) + (-4)*h13.2 + 8*h13.3 + 8*h14 + 8*h23 + (g - 8*e^2/(2*g) + 4/(4*g) + 4*e/g + 4*e^2/g - 8*e/(2*g) + 2)*h21 + (-g - 8/(8*g) - 2)*h17 + (-8/(2*g))*h24 + (-32*e/(8*g) - 32*e^2/(8*g))*h7 + (32*e/(8*g) + 32*e^2/(8*g))*h5
    - "aside h: forall real x: forall real g: 0 >= g or g > 1 or (forall N: 0 > N or 8*g != 0)"
    - "obtain h1: x from h"
    - "obtain h2: g from h1"
    - "obtain h3: N from h2.3"
    - arithmetic 8*h2.1 + (-1)*h3.2
