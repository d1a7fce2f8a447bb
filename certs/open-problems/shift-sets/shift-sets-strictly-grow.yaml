format: 2
id: shift-sets-strictly-grow
kind: derivation
cites: Cloitre 2026, Problem 2, the inclusion of J_r is strict
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - s = floor(alpha)
    - beta = alpha - s
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - "IsSup(U) := (forall real theta >= 0: theta < 1 implies Phi(theta) <= U) and (forall real y < U: exists real theta >= 0: theta < 1 and Phi(theta) > y)"
    - "IsInf(L) := (forall real theta >= 0: theta < 1 implies Phi(theta) >= L) and (forall real y > L: exists real theta >= 0: theta < 1 and Phi(theta) < y)"
    - U = greatest(j, 1, r - 1, if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0))
    - V = least(j, -1, r - 1, if(frac(j/alpha) >= 1 - 1/alpha, Phi(j/alpha), r))
    - gamma = min(beta, 1 - beta)
    - left = (U/alpha + (r - 1)/2)/(alpha + 1)
    - right = (V/alpha + (r + 1)/2)/(alpha + 1)
    - rho(Omega) = (alpha - Omega)/(2*alpha*(alpha + 1))
  formula: "r >= 2 and NonSquare(r) implies gamma > 0 and (forall real high, low: IsSup(high) and IsInf(low) implies alpha/2 + rho(high - low) + gamma/(r + alpha) <= right and (r >= 3 implies left <= alpha/2 - rho(high - low) - gamma/(r + alpha)))"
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
    - name: first_arc_margin
      id: first-arc-margin
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - s = floor(alpha)
        - beta = alpha - s
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - Sigma = sum(j, 1, r - 1, frac(j/alpha))
        - maxP = greatest(j, 0, r - 1, P(j))
        - Hi = r - Sigma + maxP
        - U = greatest(j, 1, r - 1, if(frac(j/alpha) <= 1/alpha, Phi(j/alpha) + 1, 0))
        - gamma = min(beta, 1 - beta)
      formula: r >= 3 and NonSquare(r) implies U <= Hi - gamma
    - name: last_arc_margin
      id: last-arc-margin
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - s = floor(alpha)
        - beta = alpha - s
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - Sigma = sum(j, 1, r - 1, frac(j/alpha))
        - minP = least(j, 0, r - 1, P(j))
        - Lo = r - 1 - Sigma + minP
        - V = least(j, -1, r - 1, if(frac(j/alpha) >= 1 - 1/alpha, Phi(j/alpha), r))
        - gamma = min(beta, 1 - beta)
      formula: r >= 2 and NonSquare(r) implies V >= Lo + gamma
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
    - name: shift_by_level
      id: shift-by-level
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
        - D = d*(alpha + 1) - (r - 1)/2
      formula: "r >= 1 implies (forall real y: (y <= alpha*D iff (y/alpha + (r - 1)/2)/(alpha + 1) <= d) and (alpha*D <= y + alpha iff d <= (y/alpha + (r + 1)/2)/(alpha + 1)))"
  steps:
    - let Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
    - let P(m) = sum(k, 1, m, Delta(k))
    - let Sigma = sum(j, 1, r - 1, frac(j/alpha))
    - let maxP = greatest(j, 0, r - 1, P(j))
    - let minP = least(j, 0, r - 1, P(j))
    - let Hi = r - Sigma + maxP
    - let Lo = r - 1 - Sigma + minP
    - let t = floor(sqrt(r))
    - let t1 = if(2*t + 1 > 2*sqrt(r), sqrt(r) - t, t - sqrt(r) + 1)
    - let t2 = 1/sqrt(r)
    - let t3 = 1/(2*sqrt(r) + 2*sqrt(r)^2)
    - let t4 = 1/(r + sqrt(r))
    - let t5 = least(j, -1, r - 1, if(t2 + t2*j >= floor(t2*j) + 1, sum(j1, 0, r - 1, t2*j - t2*j1 - floor(t2*j - t2*j1)), r))
    - "have goal: r >= 2 and NonSquare(r) implies gamma > 0 and (forall real high, low: IsSup(high) and IsInf(low) implies alpha/2 + rho(high - low) + gamma/(r + alpha) <= right and (r >= 3 implies left <= alpha/2 - rho(high - low) - gamma/(r + alpha)))"
    - "aside h: r >= 0"
    - arithmetic goal.1 + tight(h)
    - "case h1: 2 of root(r)"
    - contradiction h1, h
    - "aside h2: r > 1"
    - arithmetic goal.1 + h2
    - "aside h3: sqrt(r) > 1"
    - arithmetic h3 + tight(h2) + h1.1*h3 + h1.2
    - "have h4: 0 < beta < 1"
    - "case h5: 1 of h4"
    - contradiction h5, floor(sqrt(r)).2
    - "case h6: 2 of goal.2"
    - arithmetic 2*h5 + tight(h6) + h5*h5 + 2*h3*h5 + h1.2
    - "aside h7: t > 1"
    - arithmetic h3 + h5 + h7
    - arithmetic 4*floor(sqrt(r)).1 + tight(h6) + h5*h5 + 2*tight(h7)*floor(sqrt(r)).1 + (-1)*h1.2
    - "aside h5: 2*sqrt(r) + 2*sqrt(r)^2 > 0"
    - arithmetic 2*goal.1 + 2*h1.2 + 2*h3 + h5
    - "aside h6: 2*sqrt(r) + 2*sqrt(r)^2 != 0"
    - arithmetic (-1)*h6 + h5
    - "case h7: 2 of quotient(2*sqrt(r) + 2*sqrt(r)^2)"
    - contradiction h7, h6
    - "aside h8: r + sqrt(r) > 0"
    - arithmetic goal.1 + h3 + h8
    - "aside h9: r + sqrt(r) != 0"
    - arithmetic (-1)*h9 + h8
    - "case h10: 2 of quotient(r + sqrt(r))"
    - contradiction h10, h9
    - "case h11: 3 of extrema_symmetric(r)"
    - contradiction h11, goal.1
    - contradiction h11, goal.2
    - "case h12: 3 of remark_11(r)"
    - contradiction h12, goal.1
    - contradiction h12, goal.2
    - "case h13: 3 of last_arc_margin(r)"
    - contradiction h13, goal.1
    - contradiction h13, goal.2
    - "have h14: forall real high, low: IsSup(high) and IsInf(low) implies alpha/2 + rho(high - low) + gamma/(r + alpha) <= right and (r >= 3 implies left <= alpha/2 - rho(high - low) - gamma/(r + alpha))"
    - "have level: forall real w, g: alpha*((alpha/2 + rho(w) + g/(r + alpha))*(alpha + 1) - (r - 1)/2) = (r - w)/2 + alpha + g and alpha*((alpha/2 - rho(w) - g/(r + alpha))*(alpha + 1) - (r - 1)/2) = (r + w)/2 - g"
    - "obtain h15: w from level"
    - "obtain h16: g from h15"
    - "have h17: alpha*(alpha + 1)*rho(w) = (alpha - w)/2"
    - "case h18: 2 of h17"
    - arithmetic 2*h18 + (sqrt(r) - w)*h7
    - arithmetic 2*h18 + (w - sqrt(r))*h7
    - "have h18: alpha*(alpha + 1)*(g/(r + alpha)) = g"
    - "case h19: 2 of h18"
    - arithmetic h19 + (t4*g)*h1.2 + (g)*h10
    - arithmetic h19 + (-t4*g)*h1.2 + (-g)*h10
    - "case h19: 2 of h16"
    - "case h20: 2 of h19"
    - arithmetic 2*h17 + 2*h18 + (sqrt(r) + 1)*h1.2 + 2*h20
    - arithmetic (-2)*h17 + (-2)*h18 + (-sqrt(r) - 1)*h1.2 + 2*h20
    - "case h20: 2 of h19"
    - arithmetic (-2)*h17 + (-2)*h18 + (sqrt(r) + 1)*h1.2 + 2*h20
    - arithmetic 2*h17 + 2*h18 + (-sqrt(r) - 1)*h1.2 + 2*h20
    - "obtain h15: high from h14"
    - "obtain h16: low from h15"
    - "case h17: 5 of h12(high, low)"
    - contradiction h17, h16.1
    - contradiction h17, h16.2
    - contradiction h17, h16.3
    - contradiction h17, h16.4
    - "have h18: high = Hi and low = Lo and high + low = r"
    - "case h19: 3 of h18"
    - contradiction h19, h17.1
    - contradiction h19, h17.2
    - "case h20: 2 of h19"
    - arithmetic h11 + h17.1 + h17.2 + h20
    - arithmetic (-1)*h11 + (-1)*h17.1 + (-1)*h17.2 + h20
    - "case h19: 2 of shift_by_level(r, sqrt(r)/2 + sqrt(r)*t3 + t1*t4 - t3*high + t3*low)"
    - arithmetic goal.1 + tight(h19)
    - "fact h20: level(high - low)"
    - "have h21: alpha/2 + rho(high - low) + gamma/(r + alpha) <= right"
    - "case h22: 1 of h19(t5).3"
    - contradiction h22, h21
    - arithmetic (-2)*h18.2 + h18.3 + (-2)*h20(t1).1 + 2*h22 + 2*h13
    - "case h22: 2 of shift_by_level(r, sqrt(r)/2 - sqrt(r)*t3 - t1*t4 + t3*high - t3*low)"
    - arithmetic goal.1 + tight(h22)
    - "case h23: 2 of h16.5"
    - contradiction h23, h21
    - "case h24: 1 of h22(greatest(j, 1, r - 1, if(t2 + floor(t2*j) >= t2*j, sum(j1, 0, r - 1, t2*j - t2*j1 - floor(t2*j - t2*j1)) + 1, 0))).1"
    - contradiction h24, h23.2
    - "case h25: 3 of first_arc_margin(r)"
    - contradiction h25, h23.1
    - contradiction h25, goal.2
    - arithmetic 2*h18.1 + (-1)*h18.3 + 2*h20(t1).2 + 2*h24 + 2*h25
    - "case h15: 1 of goal.3"
    - contradiction h15, h14
    - "case h16: 2 of branch[: 2*t + 1 > 2*sqrt(r)](sqrt(r) - t, t - sqrt(r) + 1)"
    - arithmetic h4.1 + h15 + h16.2
    - arithmetic h4.2 + h15 + h16.2
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - let t6 = 1/(sqrt(r) + 1)
    - "aside h1: 2 > r or t^2 = r or r >= 0 and (0 >= t1 or (forall real high: forall real low: (forall real theta: 0 > theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)) and ((exists real theta: theta >= 0 and 1 > theta and sum(j, 0, r - 1, theta - t2*j - floor(theta - t2*j)) > high) or (forall real y: y >= high or (forall real theta: 0 > theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)))) and ((exists real theta: theta >= 0 and 1 > theta and sum(j, 0, r - 1, theta - t2*j - floor(theta - t2*j)) > high) or (exists real y: high > y and (forall real theta: 0 > theta or theta >= 1 or y >= sum(j, 0, r - 1, theta - t2*j - floor(theta - t2*j)))) or (forall real theta: 0 > theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0)) and ((exists real theta: theta >= 0 and 1 > theta and low > sum(j, 0, r - 1, theta - t2*j - floor(theta - t2*j))) or (forall real y: low >= y or (forall real theta: 0 > theta or theta >= 1 or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0))))) and ((exists real theta: theta >= 0 and 1 > theta and sum(j, 0, r - 1, theta - t2*j - floor(theta - t2*j)) > high) or (exists real y: high > y and (forall real theta: 0 > theta or theta >= 1 or y >= sum(j, 0, r - 1, theta - t2*j - floor(theta - t2*j)))) or (exists real theta: theta >= 0 and 1 > theta and low > sum(j, 0, r - 1, theta - t2*j - floor(theta - t2*j))) or (exists real y: y > low and (forall real theta: 0 > theta or theta >= 1 or sum(j, 0, r - 1, theta - t2*j - floor(theta - t2*j)) >= y)) or r >= 0 and 2*sqrt(r) + 2*sqrt(r)^2 != 0 and r + sqrt(r) != 0 and (forall j: 0 > j + 1 or j + 1 > r or r >= 0 and sqrt(r) != 0 and (floor(t2*j) + 1 > t2 + t2*j or r >= 0 and sqrt(r) != 0 and (forall j1: 0 > j1 or j1 + 1 > r or r >= 0 and sqrt(r) != 0))) and sqrt(r) != 0 and sqrt(r) + 1 != 0 and (sqrt(r)/2 + sqrt(r)*t3 + t1*t4 + low*t3 > t6/2 + r*t6/2 + t2*t5*t6 + high*t3 or 3 > r or r >= 2 and (forall j: 1 > j or j + 1 > r or r >= 0 and sqrt(r) != 0 and (t2*j > t2 + floor(t2*j) or r >= 0 and sqrt(r) != 0 and (forall j1: 0 > j1 or j1 + 1 > r or r >= 0 and sqrt(r) != 0))) and r >= 0 and sqrt(r) != 0 and sqrt(r) + 1 != 0 and 2*sqrt(r) + 2*sqrt(r)^2 != 0 and r + sqrt(r) != 0))))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "case h6: 2 of h1.3"
    - arithmetic h1.1 + tight(h6)
    - "obtain h7: high from h6.2"
    - "obtain h8: low from h7"
    - "case h9: 4 of h8"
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
    - "case h10: 2 of h9.3"
    - "obtain h11: theta from h10"
    - "obtain h12: j from h11.3"
    - "case h13: 2 of h12.3"
    - arithmetic h1.1 + tight(h13)
    - arithmetic h5 + (-1)*h13
    - "obtain h11: y from h10.2"
    - "obtain h12: theta from h11.2"
    - "obtain h13: j from h12.3"
    - "case h14: 2 of h13.3"
    - arithmetic h1.1 + tight(h14)
    - arithmetic h5 + (-1)*h14
    - "case h10: 7 of h9.5"
    - arithmetic h1.1 + tight(h10)
    - arithmetic 2*h1.1 + 2*h3.2 + 2*h5 + (-1)*h10
    - arithmetic h1.1 + h5 + (-1)*h10
    - "obtain h11: j from h10"
    - "case h12: 3 of h11.3"
    - arithmetic h1.1 + tight(h12)
    - arithmetic h5 + (-1)*h12
    - "case h13: 3 of h12.2"
    - arithmetic h1.1 + tight(h13)
    - arithmetic h5 + (-1)*h13
    - "obtain h14: j1 from h13"
    - "case h15: 2 of h14.3"
    - arithmetic h1.1 + tight(h15)
    - arithmetic h5 + (-1)*h15
    - arithmetic h5 + (-1)*h10
    - arithmetic h5 + (-1)*h10
    - "case h11: 2 of h10.3"
    - contradiction h11, h1.1
    - arithmetic h10.2 + tight(h11)
    - arithmetic h5 + (-1)*h11
    - arithmetic h5 + (-1)*h11
    - arithmetic 2*h3.2 + 2*h5 + 2*h10.2 + (-1)*h11
    - arithmetic h5 + h10.2 + (-1)*h11
    - "obtain h12: j from h11"
    - "case h13: 3 of h12.3"
    - arithmetic h10.2 + tight(h13)
    - arithmetic h5 + (-1)*h13
    - "case h14: 3 of h13.2"
    - arithmetic h10.2 + tight(h14)
    - arithmetic h5 + (-1)*h14
    - "obtain h15: j1 from h14"
    - "case h16: 2 of h15.3"
    - arithmetic h10.2 + tight(h16)
    - arithmetic h5 + (-1)*h16
