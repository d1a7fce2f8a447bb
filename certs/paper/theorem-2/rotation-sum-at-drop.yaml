format: 2
id: rotation-sum-at-drop
kind: derivation
claim:
  defs:
    - psi(y) = frac(y) - 1/2
    - R(x, g, N) = sum(j, 0, N - 1, psi(x + j*g))
    - W(g, k) = sum(j, 1, k, psi(j*g))
  formula: "forall real x, g: forall N >= 1: all(j, 1, N - 1, frac(j*g) != 0) implies (exists k >= 0: k < N and R(x, g, N) >= W(g, N - 1 - k) - W(g, k) - 1/2)"
proof:
  uses:
    - name: sum_first
      id: sum-first
      arbitrary: [function f(x)]
      formula: "forall a, b: a <= b implies sum(j, a, b, f(j)) = f(a) + sum(j, a + 1, b, f(j))"
    - name: sum_monotone
      id: sum-monotone
      arbitrary: [function f(x), function g(x)]
      formula: "forall a, b: all(i, a, b, f(i) <= g(i)) implies sum(j, a, b, f(j)) <= sum(j, a, b, g(j))"
    - name: sum_shift
      id: sum-shift
      arbitrary: [function f(x)]
      formula: "forall k, a, b: sum(j, a, b, f(j + k)) = sum(j, a + k, b + k, f(j))"
    - name: sum_split
      id: sum-split
      arbitrary: [function f(x)]
      formula: "forall a, m, b: a - 1 <= m <= b implies sum(j, a, b, f(j)) = sum(j, a, m, f(j)) + sum(j, m + 1, b, f(j))"
  steps:
    - "aside h: floor(0) = 0"
    - "case h1: 2 of h"
    - arithmetic tight(floor(0).2) + tight(h1)
    - contradiction h1, floor(0).1
    - "have goal: forall real x, g: forall N >= 1: all(j, 1, N - 1, frac(j*g) != 0) implies (exists k >= 0: k < N and R(x, g, N) >= W(g, N - 1 - k) - W(g, k) - 1/2)"
    - "obtain h1: x from goal"
    - "obtain h2: g from h1"
    - "obtain h3: N from h2"
    - "case h4: 2 of least[j: x + g*j - floor(x + g*j)](0, N - 1)"
    - contradiction h4, h3.1
    - "have h5: exists k: 0 <= k < N and all(j, 0, N - 1, frac(x + k*g) <= frac(x + j*g))"
    - "obtain h6: i from h4.2"
    - "case h7: 3 of h5(i)"
    - contradiction h7, h6.1
    - arithmetic h6.2 + h7
    - "obtain h8: j from h7"
    - "case h9: 3 of h4.1(j)"
    - contradiction h9, h8.1
    - contradiction h9, h8.2
    - arithmetic h6.3 + h8.3*h8.3 + floor(x + g*j).1*h8.3 + floor(x + g*i).2*h8.3 + h9
    - "obtain h6: k from h5"
    - "have lower: all(j, 0, N - 1, psi((j - k)*g) <= psi(x + j*g))"
    - "obtain h7: j from lower"
    - "case h8: 3 of h6.3(j)"
    - contradiction h8, h7.1
    - contradiction h8, h7.2
    - "have h9: frac(x + k*g) <= frac(x + j*g)"
    - contradiction h8, h9
    - "aside h10: floor(x + g*k) + floor(g*j - g*k) >= floor(x + g*j)"
    - arithmetic h9 + floor(g*j - g*k).2 + tight(h10)
    - arithmetic h7.3 + floor(x + g*k).1 + h10
    - "fact h7: sum_last[j: g*j - floor(g*j) - 1/2]"
    - "case h8: 2 of h7(0, 0)"
    - arithmetic h8
    - "fact h9: sum_empty[j: g*j - floor(g*j) - 1/2]"
    - "case h10: 2 of h9(0, -1)"
    - arithmetic h10
    - "have odd: forall i >= 0: i <= k implies sum(j, -i, 0, psi(j*g)) = -W(g, i) - 1/2"
    - "obtain h11: i0 from odd"
    - "aside h12: i0 >= 0"
    - contradiction h11.1, h12
    - "case h13: 5 of induction[i: i >= 0 and k >= i and sum(j, 1, i, j*g - floor(j*g) - 1/2) + sum(j, -i, 0, j*g - floor(j*g) - 1/2) + 1/2 != 0](0, i0)"
    - contradiction h13, h12
    - contradiction h13, h11.1
    - contradiction h13, h11.2
    - contradiction h13, h11.3
    - "obtain h14: i from h13"
    - "have h15: not i = 0"
    - "case h16: 2 of h9(1, i)"
    - arithmetic (-1)*h15 + h16
    - "case h17: 2 of equals[z: sum(j, -z, 0, j*g - floor(j*g) - 1/2)](i, 0)"
    - contradiction h17, h15
    - "case h18: 2 of h14.4"
    - arithmetic h16 + h18 + (-1)*h + h17 + h8 + h10
    - arithmetic (-1)*h16 + h18 + h + (-1)*h17 + (-1)*h8 + (-1)*h10
    - "case h16: 2 of h15"
    - contradiction h16, h14.1
    - "case h17: 5 of h14.5(i - 1)"
    - arithmetic tight(h16) + tight(h17)
    - arithmetic h17
    - arithmetic tight(h16) + tight(h17)
    - arithmetic h14.3 + tight(h17)
    - "case h18: 3 of h3.2(i)"
    - arithmetic tight(h16) + tight(h18)
    - arithmetic tight(h6.2) + h14.3 + tight(h18)
    - "have h19: frac(i*g) != 0"
    - contradiction h18, h19
    - "case h20: 2 of h19"
    - contradiction h20, floor(g*i).1
    - "have h21: floor(-i*g) = -floor(i*g) - 1"
    - "case h22: 2 of h21"
    - arithmetic floor(g*i).2 + floor(-g*i).2 + tight(h22)
    - arithmetic floor(-g*i).1 + h20 + tight(h22)
    - "case h22: 2 of sum_first[j: g*j - floor(g*j) - 1/2](-i, 0)"
    - contradiction h22, h14.1
    - "case h23: 2 of h7(1, i)"
    - arithmetic tight(h16) + tight(h23)
    - "case h24: 2 of h14.4"
    - arithmetic (-1)*h21 + h17 + h22 + h24 + h23
    - arithmetic h21 + (-1)*h17 + (-1)*h22 + h24 + (-1)*h23
    - "case h11: 2 of sum_monotone[j: g*j - g*k - floor(g*j - g*k) - 1/2][j: x + g*j - floor(x + g*j) - 1/2](0, N - 1)"
    - contradiction h11, lower
    - "case h12: 3 of sum_split[j: g*j - floor(g*j) - 1/2](-k, 0, N - k - 1)"
    - arithmetic h6.1 + tight(h12)
    - arithmetic tight(h6.2) + tight(h12)
    - "case h13: 3 of odd(k)"
    - contradiction h13, h6.1
    - arithmetic h13
    - "have h14: N > k and sum(j, 0, N - 1, x + j*g - floor(x + j*g) - 1/2) + sum(j, 1, k, j*g - floor(j*g) - 1/2) + 1/2 >= sum(j, 1, N - k - 1, j*g - floor(j*g) - 1/2)"
    - "have h15: R(x, g, N) >= sum(j, 0, N - 1, psi((j - k)*g))"
    - contradiction h11, h15
    - "have h16: sum(j, 0, N - 1, psi((j - k)*g)) = sum(j, -k, N - 1 - k, psi(j*g))"
    - "contradiction sum_shift[j: g*j - floor(g*j) - 1/2](-k, 0, N - 1), h16"
    - "have h17: sum(j, -k, N - 1 - k, psi(j*g)) = W(g, N - 1 - k) - W(g, k) - 1/2"
    - "case h18: 2 of h17"
    - arithmetic h12 + h13 + h18
    - arithmetic (-1)*h12 + (-1)*h13 + h18
    - "have h18: R(x, g, N) >= W(g, N - 1 - k) - W(g, k) - 1/2"
    - arithmetic h15 + h16 + h17 + h18
    - "case h19: 2 of h14"
    - contradiction h19, h6.2
    - contradiction h19, h18
    - "case h15: 3 of h3.3(k)"
    - contradiction h15, h6.1
    - contradiction h15, h14.1
    - contradiction h15, h14.2
