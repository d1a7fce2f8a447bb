format: 2
id: lemma-17b
kind: derivation
cites: Cloitre 2026, Lemma 17(b)
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - s = floor(alpha)
    - beta = alpha - s
    - E(A) = sum(j, A - s, A - 1, frac(j*beta))
  formula: r >= 2 and NonSquare(r) implies all(A, 1, s, E(A) + E(s + 1 - A) = s - 1)
proof:
  uses:
    - name: root_irrational
      id: root-irrational
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
      formula: "r >= 1 and NonSquare(r) implies (forall q >= 1: frac(q*alpha) != 0)"
    - name: sum_first
      id: sum-first
      arbitrary: [function f(x)]
      formula: "forall a, b: a <= b implies sum(j, a, b, f(j)) = f(a) + sum(j, a + 1, b, f(j))"
    - name: sum_split
      id: sum-split
      arbitrary: [function f(x)]
      formula: "forall a, m, b: a - 1 <= m <= b implies sum(j, a, b, f(j)) = sum(j, a, m, f(j)) + sum(j, m + 1, b, f(j))"
  steps:
    - "aside h: floor(0) = 0"
    - "case h1: 2 of h"
    - arithmetic tight(floor(0).2) + tight(h1)
    - contradiction h1, floor(0).1
    - let t = floor(sqrt(r))
    - "fact h1: sum_last[j: sqrt(r)*j - t*j - floor(sqrt(r)*j - t*j)]"
    - "case h2: 2 of h1(0, 0)"
    - arithmetic h2
    - "fact h3: sum_empty[j: sqrt(r)*j - t*j - floor(sqrt(r)*j - t*j)]"
    - "case h4: 2 of h3(0, -1)"
    - arithmetic h4
    - "have goal: r >= 2 and NonSquare(r) implies all(A, 1, s, E(A) + E(s + 1 - A) = s - 1)"
    - "obtain h5: A from goal.3"
    - let f(j) = frac(j*beta)
    - "case h6: 3 of root_irrational(r)"
    - arithmetic goal.1 + tight(h6)
    - contradiction h6, goal.2
    - "have odd: forall j >= 1: f(j) + f(-j) = 1"
    - "obtain h7: j from odd"
    - "case h8: 2 of h6(j)"
    - contradiction h8, h7.1
    - "case h9: 2 of h8"
    - contradiction h9, floor(sqrt(r)*j).1
    - "fact h10: floor(sqrt(r)*j - t*j)"
    - "fact h11: floor(t*j - sqrt(r)*j)"
    - "case h12: 1 of h7.2"
    - arithmetic h10.2 + h11.2 + tight(h12)
    - "aside h13: floor(sqrt(r)*j) = t*j + floor(sqrt(r)*j - t*j)"
    - "case h14: 2 of h13"
    - arithmetic h10.1 + floor(sqrt(r)*j).2 + tight(h14)
    - arithmetic h10.2 + h9 + tight(h14)
    - arithmetic h11.1 + h9 + tight(h12) + h13
    - "have upto: forall n >= 0: sum(j, -n, 0, f(j)) + sum(j, 1, n, f(j)) = n"
    - "obtain h7: n0 from upto"
    - "aside h8: n0 >= 0"
    - contradiction h7.1, h8
    - "case h9: 4 of induction[n: n >= 0 and sum(j, -n, 0, sqrt(r)*j - t*j - floor(sqrt(r)*j - t*j)) + sum(j, 1, n, sqrt(r)*j - t*j - floor(sqrt(r)*j - t*j)) != n](0, n0)"
    - contradiction h9, h8
    - contradiction h9, h7.1
    - contradiction h9, h7.2
    - "obtain h10: n from h9"
    - "have h11: not n = 0"
    - "case h12: 2 of h3(1, n)"
    - arithmetic (-1)*h11 + h12
    - "case h13: 2 of equals[z: sum(j, -z, 0, sqrt(r)*j - t*j - floor(sqrt(r)*j - t*j))](n, 0)"
    - contradiction h13, h11
    - "case h14: 2 of h10.3"
    - arithmetic (-1)*h11 + h12 + h14 + (-1)*h + h13 + h2 + h4
    - arithmetic h10.1 + (-1)*h12 + h14 + h + (-1)*h13 + (-1)*h2 + (-1)*h4
    - "case h12: 2 of h11"
    - contradiction h12, h10.1
    - "case h13: 4 of h10.4(n - 1)"
    - arithmetic tight(h12) + tight(h13)
    - arithmetic h13
    - arithmetic tight(h12) + tight(h13)
    - "case h14: 2 of sum_first[j: sqrt(r)*j - t*j - floor(sqrt(r)*j - t*j)](-n, 0)"
    - contradiction h14, h10.1
    - "case h15: 2 of odd(n)"
    - arithmetic tight(h12) + tight(h15)
    - "case h16: 2 of h1(1, n)"
    - arithmetic tight(h12) + tight(h16)
    - "case h17: 2 of h10.3"
    - arithmetic h13 + h14 + h15 + h17 + h16
    - arithmetic (-1)*h13 + (-1)*h14 + (-1)*h15 + h17 + (-1)*h16
    - "fact h7: sum_split[j: sqrt(r)*j - t*j - floor(sqrt(r)*j - t*j)]"
    - "case h8: 3 of h7(1 - A, 0, t - A)"
    - arithmetic h5.1 + tight(h8)
    - contradiction h8, h5.2
    - "case h9: 3 of h7(A - t, 0, A - 1)"
    - arithmetic h5.2 + tight(h9)
    - contradiction h9, h5.1
    - "case h10: 2 of upto(A - 1)"
    - contradiction h10, h5.1
    - "case h11: 2 of upto(t - A)"
    - contradiction h11, h5.2
    - "case h12: 2 of h5.3"
    - arithmetic h8 + h9 + h10 + h11 + h12
    - arithmetic (-1)*h8 + (-1)*h9 + (-1)*h10 + (-1)*h11 + h12
    - "aside h5: 2 > r or r >= 0"
    - arithmetic h5.1 + tight(h5.2)
    - "aside h6: 2 > r or t^2 = r or r >= 0 and (forall A: 1 > A or A > t or r >= 0 and (forall j: A > t + j or j + 1 > A or r >= 0) and (forall j: 1 > j + A or j + A > t or r >= 0))"
    - "case h7: 2 of h6.3"
    - arithmetic h6.1 + tight(h7)
    - "obtain h8: A from h7"
    - "case h9: 3 of h8.3"
    - arithmetic h6.1 + tight(h9)
    - "obtain h10: j from h9"
    - arithmetic h6.1 + tight(h10.3)
    - "obtain h10: j from h9"
    - arithmetic h6.1 + tight(h10.3)
