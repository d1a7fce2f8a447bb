format: 1
id: lemma-39
kind: inequality
cites: Cloitre 2026, Lemma 39
claim:
  variables:
    - {name: x, range: "(-inf, inf)"}
  defs:
    - c = 1/sqrt(2)
    - J(y) = 1 - c <= y <= 1/2
    - K3(y) = 1 - c <= y <= 5/2 - 3*c
    - K7(y) = 5/2 - 3*c < y < 4 - 5*c
    - K4(y) = 4 - 5*c <= y <= 1/2
    - time(y) = if(K3(y), 3, if(K4(y), 4, 7))
    - T(y) = y + if(K3(y), 3*c - 2, if(K4(y), 4*c - 3, 7*c - 5))
    - psi(y) = (5 - 3*sqrt(2))/2 - (sqrt(2) - 1)*(y - (1 - c))
    - X1 = (19 - 13*sqrt(2))/2
    - X2 = 6 - 4*sqrt(2)
  formula: (J(x) iff K3(psi(x))) and (K4(x) iff 1 - c <= psi(x) <= X1) and (K7(x) iff X1 < psi(x) < X2) and (K3(x) iff X2 <= psi(x) <= (5 - 3*sqrt(2))/2) and (X2 <= x <= (5 - 3*sqrt(2))/2 implies K3(x) and K4(T(x)) and K3(T(T(x)))) and (X1 < x < X2 implies K3(x) and K7(T(x)) and K7(T(T(x))) and K3(T(T(T(x))))) and (1 - c <= x <= X1 implies K3(x) and K7(T(x)) and K3(T(T(x)))) and (K3(x) or K4(x) implies psi(T(x)) = T(T(psi(x)))) and (K7(x) implies psi(T(x)) = T(T(T(psi(x)))))
proof:
  cuts:
    - {name: x, at: [(2 - sqrt(2))/2, (19 - 13*sqrt(2))/2, 6 - 4*sqrt(2), (5 - 3*sqrt(2))/2, (8 - 5*sqrt(2))/2, 1/2]}
