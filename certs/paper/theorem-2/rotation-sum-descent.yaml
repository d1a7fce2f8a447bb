format: 2
id: rotation-sum-descent
kind: derivation
claim:
  defs:
    - psi(y) = frac(y) - 1/2
    - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
  formula: "forall real x, g: 0 < g <= 1 implies (forall N >= 0: exists M >= 0: exists real y, e: M = N*g + e and abs(e) < 1 and R(x, g, N) >= R(y, -1/g, M) - (abs(e) - e^2)/(2*g))"
proof:
  uses:
    - name: rotation_sum_identity
      id: rotation-sum-identity
      defs:
        - psi(y) = frac(y) - 1/2
        - B(y) = (frac(y)^2 - frac(y))/2
        - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
      formula: "forall real x, g: 0 < g <= 1 implies (forall N >= 0: R(x, g, N) = (B(x - g/2 + N*g) - B(x - g/2))/g + sum(m, floor(x - g/2) + 1, floor(x - g/2 + N*g), psi((x - m)/g)))"
    - name: sum_shift
      id: sum-shift
      arbitrary: [function f(x)]
      formula: "forall k, a, b: sum(j, a, b, f(j + k)) = sum(j, a + k, b + k, f(j))"
  steps:
    - let B(y) = (frac(y)^2 - frac(y))/2
    - "have goal: forall real x, g: 0 < g <= 1 implies (forall N >= 0: exists M >= 0: exists real y, e: M = N*g + e and abs(e) < 1 and R(x, g, N) >= R(y, -1/g, M) - (abs(e) - e^2)/(2*g))"
    - "obtain h: x from goal"
    - "obtain h1: g from h"
    - "obtain h2: N from h1.3"
    - let u = x - g/2
    - let v = u + N*g
    - let M = floor(v) - floor(u)
    - let y = (x - floor(u) - 1)/g
    - "fact h3: floor(x - g/2 + g*N)"
    - "fact h4: floor(x - g/2)"
    - "have h5: M >= 0"
    - arithmetic tight(h5) + h3.2 + h4.1 + h2.1*h1.1
    - "have ends: forall real p, q: 0 <= p < 1 and 0 <= q < 1 implies q^2 - q - p^2 + p >= (p - q)^2 - abs(p - q)"
    - "obtain h6: p from ends"
    - "obtain h7: q from h6"
    - "case h8: 2 of branch[: q > p](q - p, p - q)"
    - arithmetic h7.5 + h8.2 + 2*h8.1*h7.1
    - arithmetic h7.5 + h8.2 + 2*h8.1*h7.2
    - let t = floor(x - g/2 + g*N)
    - "have h6: exists real e: e = frac(u) - frac(v)"
    - "case h7: 2 of h6(t - g*N - floor(x - g/2))"
    - arithmetic h7
    - arithmetic h7
    - "obtain h7: e from h6"
    - "case h8: 5 of ends(x - g/2 - floor(x - g/2), x - g/2 + g*N - t)"
    - contradiction h8, h4.1
    - contradiction h8, h4.2
    - contradiction h8, h3.1
    - contradiction h8, h3.2
    - "fact h9: branch[: 0 > e]"
    - "have low: 2*(B(v) - B(u)) >= e^2 - abs(e)"
    - "fact h10: branch[: g*N + floor(x - g/2) > t](g*N - t + floor(x - g/2), t - g*N - floor(x - g/2))"
    - "case h11: 2 of h9(-e, e)"
    - "case h12: 2 of h10"
    - arithmetic low + (g*N - t + floor(x - g/2) - e - 1)*h7 + h8 + h11.2 + (-1)*h12.2
    - arithmetic h7 + h11.1 + h12.1
    - "case h12: 2 of h10"
    - arithmetic (-1)*h7 + h11.1 + h12.1
    - arithmetic low + (g*N - t + floor(x - g/2) - e + 1)*h7 + h8 + h11.2 + (-1)*h12.2
    - "aside h10: g != 0"
    - arithmetic (-1)*h10 + h1.1
    - "case h11: 2 of quotient(g)"
    - contradiction h11, h10
    - "aside h12: 1/g > 0"
    - arithmetic h1.1*h12 + h11
    - "aside h13: 1/g > 0"
    - contradiction h12, h13
    - "aside h14: 2*g > 0"
    - arithmetic 2*h1.1 + h14
    - "aside h15: 2*g != 0"
    - arithmetic (-1)*h15 + h14
    - "case h16: 2 of quotient(2*g)"
    - contradiction h16, h15
    - let t1 = if(0 > e, -e, e)
    - "have h17: (B(v) - B(u))/g >= -(abs(e) - e^2)/(2*g)"
    - arithmetic 2*h17 + low*h13 + (2*e^2/(2*g) - 2*t1/(2*g))*h11 + (t1/g - e^2/g)*h16
    - "case h18: 3 of rotation_sum_identity(x, g)"
    - contradiction h18, h1.1
    - contradiction h18, h1.2
    - "case h19: 2 of h18(N)"
    - contradiction h19, h2.1
    - "have h20: R(x, g, N) = (B(v) - B(u))/g + R(y, -1/g, M)"
    - "fact h21: sum_shift[m: x/g - m/g - floor(x/g - m/g) - 1/2](floor(x - g/2) + 1, 0, t - floor(x - g/2) - 1)"
    - "case h22: 2 of h20"
    - arithmetic (-1)*h21 + h19 + h22
    - arithmetic h21 + (-1)*h19 + h22
    - "have h21: t = g*N + floor(x - g/2) + e and 1 > t1 and sum(j, 0, N - 1, x + j*g - floor(x + j*g) - 1/2) + t1/(2*g) >= e^2/(2*g) + sum(j, 0, t - floor(x - g/2) - 1, x/g - 1/g - j/g - floor(x - g/2)/g - floor(x/g - 1/g - j/g - floor(x - g/2)/g) - 1/2)"
    - "case h22: 2 of h21"
    - "case h23: 2 of h22"
    - arithmetic (-1)*h7 + h23
    - arithmetic h7 + h23
    - arithmetic h17 + h20 + h22
    - "case h23: 2 of h9(-e, e)"
    - arithmetic h7 + h3.2 + h4.1 + h22 + (-1)*h23.2
    - arithmetic (-1)*h7 + h3.1 + h4.2 + h22 + (-1)*h23.2
    - "case h22: 2 of h2.2(t - floor(x - g/2))"
    - contradiction h22, h5
    - contradiction h22(x/g - 1/g - floor(x - g/2)/g, e), h21
    - "aside h: forall real x: forall real g: 0 >= g or g > 1 or (forall N: 0 > N or (forall M: 0 > M or (forall real y: forall real e: M != e + N*g or if(0 > e, -e, e) >= 1 or g != 0 and 2*g != 0)))"
    - "obtain h1: x from h"
    - "obtain h2: g from h1"
    - "obtain h3: N from h2.3"
    - "obtain h4: M from h3.2"
    - "obtain h5: y from h4.2"
    - "obtain h6: e from h5"
    - "case h7: 2 of h6.3"
    - arithmetic h2.1 + (-1)*h7
    - arithmetic 2*h2.1 + (-1)*h7
