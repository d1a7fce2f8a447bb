(* Formulas as data, and what they mean. The meaning of a claim computes to its statement in Theorems.v. *)
From Coq Require Import QArith.
From Beatty Require Import Definitions.
Open Scope R_scope.

Inductive sort := Int | Real.

(* An operator with one operand ignores its second. Arg and Nth build and read lists of arguments. *)
Inductive op :=
  | Plus | Times | Neg | Inv | Pow (n : nat) | Power | Floor | Sqrt | Fun (k : nat) | Arg | Nth (i : nat)
  | Less | AtMost | Greater | AtLeast | Equal | Unequal | Holds (k : nat) | Fails (k : nat)
  | Not | And | Or | Implies | Iff.

(* A quantifier ignores the two operands before its body. *)
Inductive binder := Sum | Least | Greatest | Iterate | Every (s : sort) | Exists (s : sort).

(* One type holds terms and conditions, both as written and in normal form. *)
Inductive expr :=
  | Nil | Term (c : Q) (monomial rest : expr)  (* polynomials *)
  | One | Factor (atom rest : expr)            (* monomials *)
  | Num (k : Z)
  | Var (s : sort) (i : nat)                   (* bound, beyond i nearer binders *)
  | Free (s : sort) (x : positive)             (* obtained by a step *)
  | Op (o : op) (a b : expr)
  | Branch (c a b : expr)
  | Bind (o : binder) (a b body : expr)
  | Call (args body : expr).                   (* the body's only bound variables are the arguments *)

Inductive value := Number (x : R) | Truth (P : Prop) | Numbers (xs : nat -> R).

Definition number v := match v with Number x => x | _ => 0 end.
Definition truth v := match v with Truth P => P | _ => False end.
Definition none (i : nat) := 0.
Definition numbers v := match v with Numbers xs => xs | _ => none end.

(* A variable has a part of each sort, so an integer variable is an integer in every environment. *)
Definition cell := (Z * R)%type.
Definition carrier s := match s with Int => Z | Real => R end.
Definition store s : carrier s -> cell := match s with Int => fun k => (k, 0) | Real => fun x => (0%Z, x) end.
Definition read s (c : cell) : R := let (k, x) := c in match s with Int => IZR k | Real => x end.
Definition push {A} (x : A) (xs : nat -> A) (i : nat) : A := match i with O => x | S i => xs i end.
Definition reals (xs : nat -> R) (i : nat) : cell := store Real (xs i).

(* The values of the obtained variables, and of the arbitrary functions and conditions. *)
Record world := World {
  free : positive -> cell;
  function : nat -> (nat -> R) -> R;
  condition : nat -> (nat -> R) -> Prop }.
Definition blank := World (fun _ => store Real 0) (fun _ _ => 0) (fun _ _ => False).

Definition operate (w : world) (o : op) (a b : value) : value :=
  match o with
  | Plus => Number (number a + number b)
  | Times => Number (number a * number b)
  | Neg => Number (- number a)
  | Inv => Number (/ number a)
  | Pow n => Number (number a ^ n)
  | Power => Number (power (number a) (number b))
  | Floor => Number (floor (number a))
  | Sqrt => Number (sqrt (number a))
  | Fun k => Number (function w k (numbers a))
  | Arg => Numbers (push (number a) (numbers b))
  | Nth i => Number (numbers a i)
  | Less => Truth (number a < number b)
  | AtMost => Truth (number a <= number b)
  | Greater => Truth (number a > number b)
  | AtLeast => Truth (number a >= number b)
  | Equal => Truth (number a = number b)
  | Unequal => Truth (number a <> number b)
  | Holds k => Truth (condition w k (numbers a))
  | Fails k => Truth (~ condition w k (numbers a))
  | Not => Truth (~ truth a)
  | And => Truth (truth a /\ truth b)
  | Or => Truth (truth a \/ truth b)
  | Implies => Truth (truth a -> truth b)
  | Iff => Truth (truth a <-> truth b)
  end.

Definition bind (o : binder) (a b : value) (body : cell -> value) : value :=
  match o with
  | Sum => Number (sum (number a) (number b) (fun j => number (body (store Int j))))
  | Least => Number (least (number a) (number b) (fun j => number (body (store Int j))))
  | Greatest => Number (greatest (number a) (number b) (fun j => number (body (store Int j))))
  | Iterate => Number (iterate (number a) (number b) (fun x => number (body (store Real x))))
  | Every s => Truth (forall x : carrier s, truth (body (store s x)))
  | Exists s => Truth (exists x : carrier s, truth (body (store s x)))
  end.

Fixpoint meaning (w : world) (env : nat -> cell) (e : expr) : value :=
  match e with
  | Nil => Number 0
  | Term c m r => Number (Q2R c * number (meaning w env m) + number (meaning w env r))
  | One => Number 1
  | Factor a r => Number (number (meaning w env a) * number (meaning w env r))
  | Num k => Number k
  | Var s i => Number (read s (env i))
  | Free s x => Number (read s (free w x))
  | Op o a b => operate w o (meaning w env a) (meaning w env b)
  | Branch c a b => Number (If (truth (meaning w env c)) (number (meaning w env a)) (number (meaning w env b)))
  | Bind o a b body => bind o (meaning w env a) (meaning w env b) (fun x => meaning w (push x env) body)
  | Call args body => meaning w (reals (numbers (meaning w env args))) body
  end.

Definition holds (w : world) (e : expr) : Prop := truth (meaning w (reals none) e).
Definition valid (e : expr) : Prop := forall w, holds w e.

(* To compare a meaning with a statement, Coq should compute the first and leave the second as it is. *)
Strategy expand [valid holds meaning operate bind number truth numbers carrier store read push reals].
Strategy expand [free function condition].
Strategy 10 [floor If power sum least greatest iterate sqrt IZR pow Rle Rgt Rge not iff].
