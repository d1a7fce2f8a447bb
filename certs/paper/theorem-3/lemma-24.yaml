format: 2
id: lemma-24
kind: derivation
cites: Cloitre 2026, Lemma 24
claim:
  arbitrary: [integer r, real d]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - "IsSup(U) := (forall real theta >= 0: theta < 1 implies Phi(theta) <= U) and (forall real y < U: exists real theta >= 0: theta < 1 and Phi(theta) > y)"
    - "IsInf(L) := (forall real theta >= 0: theta < 1 implies Phi(theta) >= L) and (forall real y > L: exists real theta >= 0: theta < 1 and Phi(theta) < y)"
    - D = d*(alpha + 1) - (r - 1)/2
    - a(n) = floor(n/alpha + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
  formula: "r >= 3 and NonSquare(r) implies (forall real U, L: IsSup(U) and IsInf(L) implies U/alpha < L/alpha + 1 and ((forall n >= r: a(S(n)) = n) iff U/alpha <= D <= L/alpha + 1))"
proof:
  uses:
    - name: remark_11
      id: remark-11
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - "IsSup(U) := (forall real theta >= 0: theta < 1 implies Phi(theta) <= U) and (forall real y < U: exists real theta >= 0: theta < 1 and Phi(theta) > y)"
        - "IsInf(L) := (forall real theta >= 0: theta < 1 implies Phi(theta) >= L) and (forall real y > L: exists real theta >= 0: theta < 1 and Phi(theta) < y)"
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - Sigma = sum(j, 1, r - 1, frac(j/alpha))
        - maxP = greatest(j, 0, r - 1, P(j))
        - minP = least(j, 0, r - 1, P(j))
        - Hi = r - Sigma + maxP
        - Lo = r - 1 - Sigma + minP
      formula: "r >= 2 and NonSquare(r) implies (forall real U, L: IsSup(U) and IsInf(L) implies U = Hi and L = Lo and U - L = 1 + maxP - minP)"
    - name: shifts_by_extrema
      id: shifts-by-extrema
      arbitrary: [integer r, real d]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - Sigma = sum(j, 1, r - 1, frac(j/alpha))
        - maxP = greatest(j, 0, r - 1, P(j))
        - minP = least(j, 0, r - 1, P(j))
        - Hi = r - Sigma + maxP
        - Lo = r - 1 - Sigma + minP
        - D = d*(alpha + 1) - (r - 1)/2
        - a(n) = floor(n/alpha + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
      formula: "r >= 2 and NonSquare(r) implies ((forall n >= r: a(S(n)) = n) iff Hi <= alpha*D <= Lo + alpha)"
    - name: walk_oscillation
      id: walk-oscillation
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - maxP = greatest(j, 0, r - 1, P(j))
        - minP = least(j, 0, r - 1, P(j))
      formula: r >= 2 and NonSquare(r) implies (r = 2 implies maxP - minP = alpha - 1) and (r >= 3 implies maxP - minP < alpha - 1)
  steps:
    - let Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
    - let P(m) = sum(k, 1, m, Delta(k))
    - let Sigma = sum(j, 1, r - 1, frac(j/alpha))
    - let maxP = greatest(j, 0, r - 1, P(j))
    - let minP = least(j, 0, r - 1, P(j))
    - let Hi = r - Sigma + maxP
    - let Lo = r - 1 - Sigma + minP
    - "have goal: r >= 3 and NonSquare(r) implies (forall real U, L: IsSup(U) and IsInf(L) implies U/alpha < L/alpha + 1 and ((forall n >= r: a(S(n)) = n) iff U/alpha <= D <= L/alpha + 1))"
    - "obtain h: U from goal.3"
    - "obtain h1: L from h"
    - "aside h2: r >= 0"
    - arithmetic goal.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic goal.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "aside h6: sqrt(r) > 0"
    - arithmetic h5 + h6
    - "aside h7: sqrt(r) != 0"
    - arithmetic (-1)*h7 + h6
    - "case h8: 2 of quotient(sqrt(r))"
    - contradiction h8, h7
    - "case h9: 3 of remark_11(r)"
    - arithmetic goal.1 + tight(h9)
    - contradiction h9, goal.2
    - "case h10: 5 of h9(U, L)"
    - contradiction h10, h1.1
    - contradiction h10, h1.2
    - contradiction h10, h1.3
    - contradiction h10, h1.4
    - "have h11: U = Hi and L = Lo"
    - "case h12: 2 of h11"
    - contradiction h12, h10.1
    - contradiction h12, h10.2
    - "have h12: alpha > 0"
    - contradiction h6, h12
    - "have scale: forall real x, y: (y/alpha <= x iff y <= alpha*x) and (y/alpha >= x iff y >= alpha*x)"
    - "obtain h13: x from scale"
    - "obtain h14: y from h13"
    - "case h15: 4 of h14"
    - arithmetic h15.2 + h15.1*h12 + (y)*h8
    - arithmetic h15.1 + h15.2*h12 + (-y)*h8
    - arithmetic h15.2 + h15.1*h12 + (-y)*h8
    - arithmetic h15.1 + h15.2*h12 + (y)*h8
    - "case h13: 3 of walk_oscillation(r)"
    - arithmetic goal.1 + tight(h13)
    - contradiction h13, goal.2
    - "case h14: 2 of h13.2"
    - contradiction h14, goal.1
    - "have h15: (U - L)/alpha < 1"
    - "case h16: 2 of scale(1, U - L).3"
    - contradiction h16, h15
    - arithmetic (-1)*h11.1 + h11.2 + h14 + h16
    - "case h16: 3 of shifts_by_extrema(r, d)"
    - arithmetic goal.1 + tight(h16)
    - contradiction h16, goal.2
    - "fact h17: scale(d - r/2 + sqrt(r)*d + 1/2)"
    - "fact h18: scale(d - r/2 + sqrt(r)*d - 1/2)"
    - "case h19: 2 of h16.1"
    - "case h20: 3 of h1.5"
    - contradiction h20, h15
    - contradiction h20.1, h19
    - "case h21: 2 of h18(L).3"
    - contradiction h21, h20.2
    - "case h22: 1 of h16.2"
    - arithmetic (-1)*h11.2 + h21 + h22
    - contradiction h22, h19
    - "case h23: 2 of h17(U).1"
    - contradiction h23, h20.1
    - arithmetic h11.1 + h22 + h23
    - "case h20: 3 of h16.2"
    - contradiction h20, h19.1
    - contradiction h20, h19.2
    - "case h21: 2 of h18(L).4"
    - arithmetic h11.2 + h19.2 + h21
    - "case h22: 2 of h17(U).2"
    - arithmetic (-1)*h11.1 + h19.1 + h22
    - "case h23: 3 of h1.5"
    - contradiction h23, h15
    - "case h24: 2 of h23.2"
    - contradiction h24, h22
    - contradiction h24, h21
    - contradiction h23.3, h20
    - "aside h: 3 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - let t = 1/sqrt(r)
    - "aside h1: 3 > r or floor(sqrt(r))^2 = r or (forall real U: forall real L: (forall real theta: 0 > theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)) and ((exists real theta: theta >= 0 and 1 > theta and sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)) > U) or (forall real y: y >= U or (forall real theta: 0 > theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)))) and ((exists real theta: theta >= 0 and 1 > theta and sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)) > U) or (exists real y: U > y and (forall real theta: 0 > theta or theta >= 1 or y >= sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)))) or (forall real theta: 0 > theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)) and ((exists real theta: theta >= 0 and 1 > theta and L > sum(j, 0, r - 1, theta - t*j - floor(theta - t*j))) or (forall real y: L >= y or (forall real theta: 0 > theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0))))) and ((exists real theta: theta >= 0 and 1 > theta and sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)) > U) or (exists real y: U > y and (forall real theta: 0 > theta or theta >= 1 or y >= sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)))) or (exists real theta: theta >= 0 and 1 > theta and L > sum(j, 0, r - 1, theta - t*j - floor(theta - t*j))) or (exists real y: y > L and (forall real theta: 0 > theta or theta >= 1 or sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)) >= y)) or r >= 0 and sqrt(r) != 0 and (t*U >= t*L + 1 or (forall n: r > n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0)))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "obtain h6: U from h1.3"
    - "obtain h7: L from h6"
    - "case h8: 4 of h7"
    - "obtain h9: theta from h8"
    - "obtain h10: j from h9.3"
    - "case h11: 2 of h10.3"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
    - "obtain h9: y from h8.2"
    - "obtain h10: theta from h9.2"
    - "obtain h11: j from h10.3"
    - "case h12: 2 of h11.3"
    - arithmetic h1.1 + tight(h12)
    - arithmetic h5 + (-1)*h12
    - "case h9: 2 of h8.3"
    - "obtain h10: theta from h9"
    - "obtain h11: j from h10.3"
    - "case h12: 2 of h11.3"
    - arithmetic h1.1 + tight(h12)
    - arithmetic h5 + (-1)*h12
    - "obtain h10: y from h9.2"
    - "obtain h11: theta from h10.2"
    - "obtain h12: j from h11.3"
    - "case h13: 2 of h12.3"
    - arithmetic h1.1 + tight(h13)
    - arithmetic h5 + (-1)*h13
    - "case h9: 3 of h8.5"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
    - "case h10: 1 of h9.2"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - "obtain h11: n from h10"
    - "case h12: 1 of h11.2"
    - arithmetic h1.1 + tight(h12)
    - arithmetic h5 + (-1)*h12
    - "obtain h13: j from h12"
    - "case h14: 2 of h13.3"
    - arithmetic h1.1 + tight(h14)
    - arithmetic h5 + (-1)*h14
