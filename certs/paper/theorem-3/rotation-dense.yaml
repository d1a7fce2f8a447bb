format: 2
id: rotation-dense
kind: derivation
claim:
  defs:
    - "Irrational(x) := forall q >= 1: frac(q*x) != 0"
  formula: "forall real x, y, u, v: Irrational(x) and u < v implies (forall m: exists n, p: n >= m and u < n*x + y - p < v)"
proof:
  uses:
    - name: rotation_small_step
      id: rotation-small-step
      defs:
        - "Irrational(x) := forall q >= 1: frac(q*x) != 0"
      formula: "forall real x: Irrational(x) implies (forall N >= 1: exists q, p: q >= 1 and 0 < abs(q*x - p) <= 1/N)"
  steps:
    - "have goal: forall real x, y, u, v: Irrational(x) and u < v implies (forall m: exists n, p: n >= m and u < n*x + y - p < v)"
    - "obtain h: x from goal"
    - "obtain h1: y from h"
    - "obtain h2: u from h1"
    - "obtain h3: v from h2"
    - "obtain h4: m from h3.3"
    - "have reach: forall real z, e, w: e > 0 implies (exists j, i: j >= 0 and w < z + j*e - i <= w + e)"
    - "obtain h5: z from reach"
    - "obtain h6: e from h5"
    - "obtain h7: w from h6"
    - let i = floor(z - w) + 1
    - "aside h8: e != 0"
    - arithmetic (-1)*h8 + h7.1
    - "case h9: 2 of quotient(e)"
    - contradiction h9, h8
    - "have h10: (w + i - z)/e >= 0"
    - arithmetic floor(z - w).2 + h10*h7.1 + (w - z + floor(z - w) + 1)*h9
    - let t = floor(1/e - z/e + w/e + floor(z - w)/e)
    - "have h11: t + 1 >= 0 and z + e + e*t > w + floor(z - w) + 1 and w + floor(z - w) + 1 >= z + e*t"
    - "fact h12: floor(1/e - z/e + w/e + floor(z - w)/e)"
    - "case h13: 3 of h11"
    - arithmetic h10 + h12.2 + tight(h13)
    - arithmetic h13 + h12.2*h7.1 + (w - z + floor(z - w) + 1)*h9
    - arithmetic h13 + h12.1*h7.1 + (z - w - floor(z - w) - 1)*h9
    - contradiction h7.2(t + 1, floor(z - w) + 1), h11
    - "aside h5: v != u"
    - arithmetic (-1)*h5 + h3.2
    - "case h6: 2 of quotient(v - u)"
    - contradiction h6, h5
    - "aside h7: 1/(v - u) > 0"
    - arithmetic h3.2*h7 + h6
    - "have h8: exists N: N >= 1 and 1/N < v - u"
    - "have h9: 1/(v - u) > 0"
    - contradiction h7, h9
    - "have h10: exists K: K >= 1 and K > 1/(v - u)"
    - let t = floor(1/(v - u))
    - "have h11: t >= 0 and t + 1 > 1/(v - u)"
    - "case h12: 2 of h11"
    - arithmetic h9 + floor(1/(v - u)).2 + tight(h12)
    - contradiction h12, floor(1/(v - u)).2
    - contradiction h10(t + 1), h11
    - "obtain h11: K from h10"
    - "have h12: K*(v - u) > 1"
    - arithmetic h12 + h11.2*h3.2 + h6
    - "aside h13: K > 0"
    - arithmetic h11.1 + h13
    - "aside h14: K != 0"
    - arithmetic (-1)*h14 + tight(h13)
    - "case h15: 2 of quotient(K)"
    - contradiction h15, h14
    - "have h16: K >= 1 and v > u + 1/K"
    - "case h17: 2 of h16"
    - contradiction h17, h11.1
    - arithmetic h12 + h17*h13 + (-1)*h15
    - contradiction h8(K), h16
    - "obtain h9: N from h8"
    - "case h10: 2 of rotation_small_step(x)"
    - contradiction h10, h3.1
    - "case h11: 2 of h10(N)"
    - contradiction h11, h9.1
    - "have h12: exists q: exists p: q >= 1 and 0 < abs(q*x - p) <= 1/N"
    - contradiction h11, h12
    - "obtain h13: q from h12"
    - "obtain h14: p from h13"
    - "fact h15: branch[: p > x*q](p - x*q, x*q - p)"
    - "have h16: not q*x > p"
    - "case h17: 2 of reach(y + x*m, x*q - p, u)"
    - contradiction h17, h16
    - "have h18: exists j: exists i: j >= 0 and u < m*x + y + j*(q*x - p) - i <= u + q*x - p"
    - contradiction h17, h18
    - "obtain h19: j from h18"
    - "obtain h20: i from h19"
    - "case h21: 2 of h15"
    - arithmetic h16 + h21.1
    - "have h22: j*q >= 0"
    - arithmetic tight(h22) + h20.1 + h14.1*h20.1
    - "have h23: q*j >= 0 and y + x*m + x*q*j > u + p*j + i and v + p*j + i > y + x*m + x*q*j"
    - "case h24: 3 of h23"
    - contradiction h24, h22
    - contradiction h24, h20.2
    - arithmetic h9.2 + h14.3 + h20.3 + h21.2 + h24
    - contradiction h4(m + q*j, p*j + i), h23
    - "case h17: 1 of h15"
    - arithmetic h14.2 + h16 + (-1)*h17.2
    - "case h18: 2 of reach(-y - x*m, p - x*q, -v)"
    - contradiction h18, h17.1
    - "have h19: exists j: exists i: j >= 0 and -v < -m*x - y + j*(p - q*x) - i <= -v + p - q*x"
    - contradiction h18, h19
    - "obtain h20: j from h19"
    - "obtain h21: i from h20"
    - "have h22: j*q >= 0"
    - arithmetic tight(h22) + h21.1 + h14.1*h21.1
    - "have h23: q*j >= 0 and y + x*m + x*q*j + i > u + p*j and v + p*j > y + x*m + x*q*j + i"
    - "case h24: 3 of h23"
    - contradiction h24, h22
    - arithmetic h9.2 + h14.3 + h21.3 + h17.2 + h24
    - contradiction h24, h21.2
    - contradiction h4(m + q*j, p*j - i), h23
