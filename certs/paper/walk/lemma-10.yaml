format: 2
id: lemma-10
kind: derivation
cites: Cloitre 2026, Lemma 10
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - "IsSup(U) := (forall real theta >= 0: theta < 1 implies Phi(theta) <= U) and (forall real y < U: exists real theta >= 0: theta < 1 and Phi(theta) > y)"
    - "IsInf(L) := (forall real theta >= 0: theta < 1 implies Phi(theta) >= L) and (forall real y > L: exists real theta >= 0: theta < 1 and Phi(theta) < y)"
  formula: "r >= 2 and NonSquare(r) implies (forall real U, L: IsSup(U) and IsInf(L) implies U + L = r)"
proof:
  uses:
    - name: extrema_symmetric
      id: extrema-symmetric
      arbitrary: [integer r]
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
      formula: r >= 2 and NonSquare(r) implies Hi + Lo = r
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
  steps:
    - "have goal: r >= 2 and NonSquare(r) implies (forall real U, L: IsSup(U) and IsInf(L) implies U + L = r)"
    - "obtain h: U from goal.3"
    - "obtain h1: L from h"
    - "case h2: 3 of extrema_symmetric(r)"
    - contradiction h2, goal.1
    - contradiction h2, goal.2
    - "case h3: 3 of remark_11(r)"
    - contradiction h3, goal.1
    - contradiction h3, goal.2
    - "case h4: 5 of h3(U, L)"
    - contradiction h4, h1.1
    - contradiction h4, h1.2
    - contradiction h4, h1.3
    - contradiction h4, h1.4
    - "case h5: 2 of h1.5"
    - arithmetic h2 + h4.1 + h4.2 + h5
    - arithmetic (-1)*h2 + (-1)*h4.1 + (-1)*h4.2 + h5
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - let t = 1/sqrt(r)
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or (forall real U: forall real L: (forall real theta: 0 > theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)) and ((exists real theta: theta >= 0 and 1 > theta and sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)) > U) or (forall real y: y >= U or (forall real theta: 0 > theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)))) and ((exists real theta: theta >= 0 and 1 > theta and sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)) > U) or (exists real y: U > y and (forall real theta: 0 > theta or theta >= 1 or y >= sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)))) or (forall real theta: 0 > theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)) and ((exists real theta: theta >= 0 and 1 > theta and L > sum(j, 0, r - 1, theta - t*j - floor(theta - t*j))) or (forall real y: L >= y or (forall real theta: 0 > theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0))))))"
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
    - "case h8: 3 of h7"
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
