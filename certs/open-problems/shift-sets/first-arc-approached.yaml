format: 2
id: first-arc-approached
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - U = greatest(j, 1, r - 1, if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0))
  formula: "r >= 2 and NonSquare(r) implies (forall real y < U: exists real theta: 0 < theta < 1/alpha and Phi(theta) > y)"
proof:
  uses:
    - name: first_arc_large
      id: first-arc-large
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - U = greatest(j, 1, r - 1, if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0))
      formula: r >= 2 implies U >= 1 + 1/alpha
    - name: inverse_root_irrational
      id: inverse-root-irrational
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
      formula: "r >= 1 and NonSquare(r) implies (forall q: frac(q/alpha) = 0 implies q = 0)"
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
    - name: sawtooth_peak
      id: sawtooth-peak
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - M(k) = r - k + sum(j, 1, k, frac(j/alpha)) - sum(j, 1, r - 1 - k, frac(j/alpha))
      formula: "r >= 2 and NonSquare(r) implies (forall k >= 0: k < r implies (exists real g > 0: forall real e > 0: e < g implies Phi(k/alpha - e) = M(k) - r*e))"
    - name: sawtooth_translate
      id: sawtooth-translate
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
      formula: "r >= 1 implies (forall real x, y: frac(x - y) = 0 implies Phi(x) = Phi(y))"
  steps:
    - let peak(j) = if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0)
    - let M(k) = r - k + sum(j, 1, k, frac(j/alpha)) - sum(j, 1, r - 1 - k, frac(j/alpha))
    - let t = 1/sqrt(r)
    - let t1 = greatest(j, 1, r - 1, if(t + floor(t*j) >= t*j, sum(j1, 0, r - 1, t*j - t*j1 - floor(t*j - t*j1)) + 1, 0))
    - "have goal: r >= 2 and NonSquare(r) implies (forall real y < U: exists real theta: 0 < theta < 1/alpha and Phi(theta) > y)"
    - "obtain h: y from goal.3"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic goal.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "aside h5: sqrt(r) > 0"
    - arithmetic h4 + h5
    - "aside h6: sqrt(r) != 0"
    - arithmetic (-1)*h6 + h5
    - "case h7: 2 of quotient(sqrt(r))"
    - contradiction h7, h6
    - "aside h8: t > 0"
    - arithmetic h5*h8 + h7
    - "have h9: 1/alpha > 0"
    - contradiction h8, h9
    - "case h10: 2 of greatest[j: if(t + floor(t*j) >= t*j, sum(j1, 0, r - 1, t*j - t*j1 - floor(t*j - t*j1)) + 1, 0)](1, r - 1)"
    - contradiction h10, goal.1
    - "have h11: exists k: 1 <= k < r and U = peak(k)"
    - "obtain h12: i from h10.2"
    - "case h13: 3 of h11(i)"
    - contradiction h13, h12.1
    - arithmetic h12.2 + h13
    - contradiction h13, h12.3
    - "obtain h12: k from h11"
    - "case h13: 2 of first_arc_large(r)"
    - contradiction h13, goal.1
    - let t2 = floor(t*k)
    - "case h14: 1 of branch[: t + t2 >= t*k](sum(j, 0, r - 1, t*k - t*j - floor(t*k - t*j)) + 1, 0)"
    - arithmetic h9 + (-1)*h12.3 + h13 + (-1)*h14.2
    - "have h15: frac(k/alpha) <= 1/alpha and U = Phi(k/alpha) + 1"
    - "case h16: 2 of h15"
    - contradiction h16, h14.1
    - "case h17: 2 of h16"
    - arithmetic h12.3 + h14.2 + h17
    - arithmetic (-1)*h12.3 + (-1)*h14.2 + h17
    - "case h16: 3 of inverse_root_irrational(r)"
    - arithmetic goal.1 + tight(h16)
    - contradiction h16, goal.2
    - "have h17: frac(k/alpha) > 0"
    - "case h18: 2 of h16(k)"
    - "case h19: 2 of h18"
    - contradiction h19, floor(t*k).1
    - contradiction h19, h17
    - arithmetic h12.1 + (-1)*h18
    - "case h18: 3 of sawtooth_peak(r)"
    - contradiction h18, goal.1
    - contradiction h18, goal.2
    - "case h19: 3 of h18(k)"
    - arithmetic h12.1 + tight(h19)
    - contradiction h19, h12.2
    - "have h20: exists real g: g > 0 and (forall real e > 0: e < g implies Phi(k/alpha - e) = M(k) - r*e)"
    - contradiction h19, h20
    - "obtain h21: g from h20"
    - "aside h22: r > 0"
    - arithmetic goal.1 + h22
    - "aside h23: r != 0"
    - arithmetic (-1)*h23 + tight(h22)
    - "case h24: 2 of quotient(r)"
    - contradiction h24, h23
    - "aside h25: 1/r > 0"
    - arithmetic h25 + tight(h22)*h25 + h24
    - "aside h26: r > 0"
    - arithmetic h26 + goal.1
    - "have small: forall real x, z, w: x > 0 and z > 0 and w > 0 implies (exists real e: 0 < e < x and e < w and r*e < z)"
    - "obtain h27: x from small"
    - "obtain h28: z from h27"
    - "obtain h29: w from h28"
    - "have h30: exists real h: h > 0 and r*h = z"
    - "have h31: z/r > 0 and r*z/r = z"
    - "case h32: 2 of h31"
    - arithmetic h32 + h25*h29.2
    - "case h33: 2 of h32"
    - arithmetic h33 + (z)*h24
    - arithmetic h33 + (-z)*h24
    - contradiction h30(z/r), h31
    - "obtain h31: h from h30"
    - "have h32: exists real e: 0 < e < x and e < w and e < h"
    - let t3 = if(h > w, w, h)
    - let t4 = if(t3 > x, x, t3)
    - "have h33: t4/2 > 0 and x > t4/2 and w > t4/2 and h > t4/2"
    - "fact h34: branch[: h > w](w, h)"
    - "fact h35: branch[: t3 > x](x, t3)"
    - "case h36: 4 of h33"
    - "case h37: 2 of h35"
    - arithmetic h29.1 + 2*h36 + h37.2
    - "case h38: 2 of h34"
    - arithmetic h29.3 + 2*h36 + h37.2 + h38.2
    - arithmetic h31.1 + 2*h36 + h37.2 + h38.2
    - "case h37: 2 of h35"
    - arithmetic h29.1 + 2*h36 + (-1)*h37.2
    - arithmetic h29.1 + 2*h36 + h37.1 + (-1)*h37.2
    - "case h37: 2 of h35"
    - "case h38: 2 of h34"
    - arithmetic h29.3 + 2*h36 + h37.1 + (-1)*h37.2 + (-1)*h38.2
    - arithmetic h29.3 + 2*h36 + h37.1 + (-1)*h37.2 + h38.1 + (-1)*h38.2
    - "case h38: 2 of h34"
    - arithmetic h29.3 + 2*h36 + (-1)*h37.2 + (-1)*h38.2
    - arithmetic h29.3 + 2*h36 + (-1)*h37.2 + h38.1 + (-1)*h38.2
    - "case h37: 2 of h35"
    - "case h38: 2 of h34"
    - arithmetic h29.3 + 2*h36 + h37.1 + (-1)*h37.2 + 2*h38.1 + (-1)*h38.2
    - arithmetic h31.1 + 2*h36 + h37.1 + (-1)*h37.2 + (-1)*h38.2
    - "case h38: 2 of h34"
    - arithmetic h29.3 + 2*h36 + (-1)*h37.2 + 2*h38.1 + (-1)*h38.2
    - arithmetic h31.1 + 2*h36 + (-1)*h37.2 + (-1)*h38.2
    - contradiction h32(t4/2), h33
    - "obtain h33: e from h32"
    - "aside h34: h > e"
    - contradiction h33.4, h34
    - "have h35: e > 0 and x > e and w > e and z > r*e"
    - "case h36: 4 of h35"
    - contradiction h36, h33.1
    - contradiction h36, h33.2
    - contradiction h36, h33.3
    - arithmetic (-1)*h31.2 + h33.4 + h36 + h34*tight(h26)
    - contradiction h29.4(e), h35
    - "case h27: 4 of small(g, t1 - y, t*k - t2)"
    - contradiction h27, h21.1
    - contradiction h27, h.1
    - contradiction h27, h17
    - "have h28: exists real e: 0 < e < g and e < frac(k/alpha) and r*e < U - y"
    - contradiction h27, h28
    - "obtain h29: e from h28"
    - "case h30: 3 of h21.2(e)"
    - contradiction h30, h29.1
    - contradiction h30, h29.2
    - "have h31: Phi(k/alpha - e) = M(k) - r*e"
    - contradiction h30, h31
    - "case h32: 3 of sawtooth_at_drop(r)"
    - contradiction h32, goal.1
    - contradiction h32, goal.2
    - "case h33: 2 of sawtooth_translate(r)"
    - arithmetic goal.1 + tight(h33)
    - "case h34: 2 of h33(t*k - t2 - e, t*k - e)"
    - "case h35: 2 of h34"
    - contradiction h35, floor(-t2).1
    - arithmetic tight(floor(-t2).2) + tight(h35)
    - "case h35: 3 of h32(k)"
    - arithmetic h12.1 + tight(h35)
    - arithmetic tight(h12.2) + tight(h35)
    - "have h36: t*k > t2 + e and t + t2 + e > t*k and sum(j, 0, r - 1, t*k - t*j - t2 - e - floor(t*k - t*j - t2 - e)) > y"
    - "case h37: 3 of h36"
    - contradiction h37, h29.3
    - arithmetic h15.1 + h29.1 + h37
    - arithmetic (-1)*h15.2 + h29.4 + h31 + (-1)*h35.1 + h34 + h37
    - contradiction h.2(t*k - t2 - e), h36
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or (forall real y: r >= 2 and (forall j: 1 > j or j + 1 > r or r >= 0 and sqrt(r) != 0 and (t*j > t + floor(t*j) or r >= 0 and sqrt(r) != 0 and (forall j1: 0 > j1 or j1 + 1 > r or r >= 0 and sqrt(r) != 0))) and (y >= t1 or (forall real theta: r >= 0 and sqrt(r) != 0 and (0 >= theta or theta >= t or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)))))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "obtain h6: y from h1.3"
    - "case h7: 3 of h6"
    - contradiction h7, h1.1
    - "obtain h8: j from h7"
    - "case h9: 3 of h8.3"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
    - "case h10: 3 of h9.2"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - "obtain h11: j1 from h10"
    - "case h12: 2 of h11.3"
    - arithmetic h1.1 + tight(h12)
    - arithmetic h5 + (-1)*h12
    - "obtain h8: theta from h7.2"
    - "case h9: 3 of h8"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
    - "obtain h10: j from h9.3"
    - "case h11: 2 of h10.3"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
