format: 2
id: remark-11-criterion
kind: derivation
cites: Cloitre 2026, Remark 11, the criterion
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - "IsSup(U) := (forall real theta >= 0: theta < 1 implies Phi(theta) <= U) and (forall real y < U: exists real theta >= 0: theta < 1 and Phi(theta) > y)"
    - "IsInf(L) := (forall real theta >= 0: theta < 1 implies Phi(theta) >= L) and (forall real y > L: exists real theta >= 0: theta < 1 and Phi(theta) < y)"
    - a(n) = floor(n/alpha + alpha/2)
    - S(n) = sum(j, 0, r - 1, a(n - j))
  formula: "r >= 2 and NonSquare(r) implies (forall real U, L: IsSup(U) and IsInf(L) implies ((forall n >= r: a(S(n)) = n) iff U - L <= alpha) and (r = 2 implies U - L = alpha) and (r >= 3 implies U - L < alpha))"
proof:
  uses:
    - name: canonical_at_non_square
      id: canonical-at-non-square
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - a(n) = floor(n/alpha + alpha/2)
        - S(n) = sum(j, 0, r - 1, a(n - j))
      formula: "r >= 2 and NonSquare(r) implies (forall n >= r: a(S(n)) = n)"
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
    - let maxP = greatest(j, 0, r - 1, P(j))
    - let minP = least(j, 0, r - 1, P(j))
    - "have goal: r >= 2 and NonSquare(r) implies (forall real U, L: IsSup(U) and IsInf(L) implies ((forall n >= r: a(S(n)) = n) iff U - L <= alpha) and (r = 2 implies U - L = alpha) and (r >= 3 implies U - L < alpha))"
    - "obtain h: U from goal.3"
    - "obtain h1: L from h"
    - "case h2: 3 of remark_11(r)"
    - contradiction h2, goal.1
    - contradiction h2, goal.2
    - "case h3: 5 of h2(U, L)"
    - contradiction h3, h1.1
    - contradiction h3, h1.2
    - contradiction h3, h1.3
    - contradiction h3, h1.4
    - "have h4: U - L = 1 + maxP - minP"
    - contradiction h3.3, h4
    - "case h5: 3 of canonical_at_non_square(r)"
    - contradiction h5, goal.1
    - contradiction h5, goal.2
    - "have h6: forall n >= r: a(S(n)) = n"
    - contradiction h5, h6
    - "case h7: 3 of walk_oscillation(r)"
    - contradiction h7, goal.1
    - contradiction h7, goal.2
    - "case h8: 2 of h7.2"
    - "case h9: 2 of h7.1"
    - "case h10: 2 of h9"
    - contradiction h10, goal.1
    - arithmetic tight(h8) + tight(h10)
    - "case h10: 4 of h1.5"
    - arithmetic (-1)*h4 + (-1)*h9 + h10.2
    - contradiction h10.2, h6
    - "case h11: 2 of h10.2"
    - arithmetic h4 + h9 + h11
    - arithmetic (-1)*h4 + (-1)*h9 + h11
    - contradiction h10.1, h8
    - "case h9: 1 of h7.1"
    - arithmetic h8 + h9
    - "case h10: 4 of h1.5"
    - arithmetic (-1)*h4 + h8 + h10.2
    - contradiction h10.2, h6
    - contradiction h10.1, h9
    - arithmetic (-1)*h4 + h8 + h10.2
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - let t = 1/sqrt(r)
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or (forall real U: forall real L: (forall real theta: 0 > theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)) and ((exists real theta: theta >= 0 and 1 > theta and sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)) > U) or (forall real y: y >= U or (forall real theta: 0 > theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)))) and ((exists real theta: theta >= 0 and 1 > theta and sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)) > U) or (exists real y: U > y and (forall real theta: 0 > theta or theta >= 1 or y >= sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)))) or (forall real theta: 0 > theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)) and ((exists real theta: theta >= 0 and 1 > theta and L > sum(j, 0, r - 1, theta - t*j - floor(theta - t*j))) or (forall real y: L >= y or (forall real theta: 0 > theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0))))) and ((exists real theta: theta >= 0 and 1 > theta and sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)) > U) or (exists real y: U > y and (forall real theta: 0 > theta or theta >= 1 or y >= sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)))) or (exists real theta: theta >= 0 and 1 > theta and L > sum(j, 0, r - 1, theta - t*j - floor(theta - t*j))) or (exists real y: y > L and (forall real theta: 0 > theta or theta >= 1 or sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)) >= y)) or (forall n: r > n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0) and r >= 0 and ((forall n: r > n or floor(sqrt(r)/2 + t*sum(j, 0, r - 1, floor(sqrt(r)/2 - t*j + t*n))) = n) and U > sqrt(r) + L or sqrt(r) + L >= U and (exists n: n >= r and floor(sqrt(r)/2 + t*sum(j, 0, r - 1, floor(sqrt(r)/2 - t*j + t*n))) != n) or (r != 2 or r >= 0) and (r = 2 and U != sqrt(r) + L or 3 > r or r >= 0))))"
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
    - "case h9: 1 of h8.5"
    - arithmetic h1.1 + tight(h9)
    - "case h10: 2 of h9.3"
    - arithmetic h1.1 + tight(h10.2)
    - arithmetic h10.2 + tight(h10.3)
    - "obtain h10: n from h9"
    - "case h11: 1 of h10.2"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
    - "obtain h12: j from h11"
    - "case h13: 2 of h12.3"
    - arithmetic h1.1 + tight(h13)
    - arithmetic h5 + (-1)*h13
