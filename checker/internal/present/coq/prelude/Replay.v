(* The steps of a derivation, a program that follows them, and the proof that what it accepts is true. *)
From Coq Require Import QArith List Lia Lra Classical.
From Beatty Require Import Definitions Laws Syntax Polynomials Normal.
Open Scope R_scope.

(* A fact is named by the number of the step that made it. *)
Inductive fact :=
  | Named (step : positive)
  | Cited (k : nat) (brackets : list expr)
  | Part (F : fact) (i : nat)
  | At (F : fact) (t : expr)
  | Tight (F : fact).

Inductive witness :=
  | Add (u v : witness) | Mul (u v : witness)
  | Known (F : fact) | Natural (k : Z) | Square (t : expr) | Any (t : expr).

(* A proof refutes the facts in scope. Case rules out the first or the second part of a disjunction.
   Needs asks that a condition for the claim to be defined has been proved. Its step names the negated claim,
   which does not count. *)
Inductive side := First | Second.
Inductive proof :=
  | Name (step : positive) (F : fact) (rest : proof)
  | Have (step : positive) (formula : expr) (block rest : proof)
  | Obtain (step x : positive) (F : fact) (rest : proof)
  | Case (step : positive) (which : side) (F : fact) (block rest : proof)
  | Contradiction (step : positive) (F G : fact)
  | Arithmetic (step : positive) (u : witness)
  | Needs (step : positive) (requirement : expr) (rest : proof)
  | Conclude (step : positive) (F : fact)
  | Unfinished (step : positive).

(* The condition of the rule that a step breaks. *)
Inductive reason :=
  | bad_fact | bad_part | bad_instance | bad_integer | bad_tight | bad_obtain | bad_case
  | bad_contradiction | bad_factor | bad_arithmetic | bad_block | bad_defined | bad_goal.

Inductive verdict := Accepted | Rejected (step : positive) (why : reason).

Inductive attempt (A : Type) := Ok (a : A) | No (why : reason).
Arguments Ok {A}.
Arguments No {A}.

Local Notation "'do' x <- a ; b" := (match a with Ok x => b | No why => No why end)
  (at level 200, x pattern, a at level 100, b at level 200).
Local Notation "'at_step' n , x <- a ; b" := (match a with Ok x => b | No why => Rejected n why end)
  (at level 200, x pattern, a at level 100, b at level 200).

Definition scope := list (positive * expr).

Fixpoint lookup h (facts : scope) :=
  match facts with
  | nil => No bad_fact
  | (name, e) :: older => if Pos.eqb name h then Ok e else lookup h older
  end.

Definition among (facts : scope) e := existsb (fun f => same e (snd f)) facts.

Definition conjuncts e := match e with Op And a b => Some (a, b) | _ => None end.
Definition disjuncts e := match e with Op Or a b => Some (a, b) | _ => None end.

Fixpoint part i e :=
  match i, conjuncts e with
  | 1%nat, Some (a, _) => Ok a
  | 1%nat, None => Ok e
  | S i, Some (_, b) => part i b
  | _, _ => No bad_part
  end.

Definition at_term e t :=
  match e with
  | Bind (Every Real) _ _ body => Ok (instance Real t body)
  | Bind (Every Int) _ _ body => if is_integer t then Ok (instance Int t body) else No bad_integer
  | _ => No bad_instance
  end.

Definition tighten e :=
  match e with
  | Op Greater p q => if is_integer (sub p q) then Ok (build AtLeast (sub p q) (constant 1)) else No bad_tight
  | _ => No bad_tight
  end.

(* The part to rule out, and what remains. *)
Definition divide which e :=
  match e, which with
  | Op Or a b, First => Ok (a, b)
  | Op Or a b, Second => match disjuncts b with Some (c, d) => Ok (c, Op Or a d) | None => Ok (b, a) end
  | Op Unequal p q, First => Ok (build Less p q, build Greater p q)
  | Op Unequal p q, Second => Ok (build Greater p q, build Less p q)
  | _, _ => No bad_case
  end.

Definition open x e :=
  match e with Bind (Exists s) _ _ body => Ok (instance s (Free s x) body) | _ => No bad_obtain end.

Inductive sign := Positive | Nonnegative | Unknown | Zero.

Definition sign_of e :=
  match e with
  | Op Greater p q => Ok (Positive, sub p q)
  | Op AtLeast p q => Ok (Nonnegative, sub p q)
  | Op Equal p q => Ok (Zero, sub p q)
  | _ => No bad_factor
  end.

Definition sign_of_sum s t :=
  match s, t with
  | Unknown, _ | _, Unknown => Unknown
  | Positive, _ | _, Positive => Positive
  | _, _ => Nonnegative
  end.

Definition sign_of_product s t :=
  match s, t with
  | Zero, _ | _, Zero => Zero
  | Unknown, _ | _, Unknown => Unknown
  | Positive, Positive => Positive
  | _, _ => Nonnegative
  end.

Definition absurd n s p :=
  match s, option_map Qnum (rational p) with
  | Unknown, _ => Rejected n bad_factor
  | _, Some (Zneg _) | Positive, Some Z0 => Accepted
  | _, _ => Rejected n bad_arithmetic
  end.

Section Run.
  Variable cited : list expr.

  Fixpoint derive facts F :=
    match F with
    | Named h => lookup h facts
    | Cited k brackets =>
        match nth_error cited k with Some e => Ok (normal (specialise brackets e)) | None => No bad_fact end
    | Part F i => do e <- derive facts F; if conjuncts e then part i e else No bad_part
    | At F t => do e <- derive facts F; at_term e (normal t)
    | Tight F => do e <- derive facts F; tighten e
    end.

  Fixpoint expand facts u :=
    match u with
    | Add u v => do (s, p) <- expand facts u; do (t, q) <- expand facts v; Ok (sign_of_sum s t, add p q)
    | Mul u v => do (s, p) <- expand facts u; do (t, q) <- expand facts v; Ok (sign_of_product s t, mul p q)
    | Known F => do e <- derive facts F; sign_of e
    | Natural k => Ok (match k with Z0 => Zero | Zpos _ => Positive | Zneg _ => Unknown end, normal (Num k))
    | Square t => let p := normal t in Ok (Nonnegative, mul p p)
    | Any t => Ok (Unknown, normal t)
    end.

  Fixpoint run (p : proof) (facts : scope) : verdict :=
    match p with
    | Name n F rest => at_step n, e <- derive facts F; run rest ((n, e) :: facts)
    | Have n formula block rest =>
        let e := normal formula in
        match run block ((n, negate e) :: facts) with Accepted => run rest ((n, e) :: facts) | bad => bad end
    | Obtain n x F rest =>
        at_step n, e <- derive facts F;
        at_step n, body <- open x e;
        if forallb (fun f => absent x (snd f)) ((n, e) :: facts) then run rest ((n, body) :: facts)
        else Rejected n bad_obtain
    | Case n which F block rest =>
        at_step n, e <- derive facts F;
        at_step n, (a, b) <- divide which e;
        match run block ((n, a) :: facts) with Accepted => run rest ((n, b) :: facts) | bad => bad end
    | Contradiction n F G =>
        at_step n, e <- derive facts F;
        at_step n, f <- derive facts G;
        if same (negate e) f then Accepted else Rejected n bad_contradiction
    | Arithmetic n u => at_step n, (s, p) <- expand facts u; absurd n s p
    | Needs n requirement rest =>
        let proved := filter (fun f => negb (Pos.eqb (fst f) n)) facts in
        if among proved (normal requirement) then run rest facts else Rejected n bad_defined
    | Conclude n F => at_step n, e <- derive facts F; if among facts (negate e) then Accepted else Rejected n bad_goal
    | Unfinished n => Rejected n bad_block
    end.

  (* The proof starts from the negation of the claim, under the name n. *)
  Definition replay claim n p := run p ((n, negate (normal claim)) :: nil).
End Run.

Notation val w e := (number (meaning w (reals none) e)).

Definition has_sign s x := match s with Positive => x > 0 | Nonnegative => x >= 0 | Zero => x = 0 | _ => True end.
Definition all_hold w (facts : scope) := Forall (fun f => holds w (snd f)) facts.

Lemma holds_negate w e : holds w (negate e) <-> ~ holds w e.
Proof. unfold holds. rewrite negate_ok. reflexivity. Qed.

Lemma lookup_ok w h facts e : all_hold w facts -> lookup h facts = Ok e -> holds w e.
Proof. induction 1 as [| [name f]]; simpl in *. discriminate. destruct (Pos.eqb name h); [congruence | auto]. Qed.

Lemma conjuncts_ok e a b : conjuncts e = Some (a, b) -> e = Op And a b.
Proof. destruct e; try destruct o; try discriminate. intros [= -> ->]. reflexivity. Qed.

Lemma disjuncts_ok e a b : disjuncts e = Some (a, b) -> e = Op Or a b.
Proof. destruct e; try destruct o; try discriminate. intros [= -> ->]. reflexivity. Qed.

Lemma part_ok w i f : forall e, holds w e -> part i e = Ok f -> holds w f.
Proof.
  induction i as [| i IH]; intros e H; [discriminate |]. cbn [part]. destruct (conjuncts e) as [[a b] |] eqn:E.
  - apply conjuncts_ok in E as ->. destruct H as [A B]. destruct i; [intros [= <-]; exact A | exact (IH b B)].
  - destruct i; congruence.
Qed.

Lemma at_term_ok w e t f : holds w e -> at_term e t = Ok f -> holds w f.
Proof.
  unfold holds. destruct e; try destruct o; try discriminate. destruct s; simpl; intro H.
  - destruct (is_integer t) eqn:E; [| discriminate]. intros [= <-].
    destruct (is_integer_ok w t E (reals none)) as [k K]. rewrite (instance_ok _ _ Int _ _ k K). apply H.
  - intros [= <-]. rewrite (instance_ok _ _ Real _ _ (val w t)) by reflexivity. apply H.
Qed.

Lemma tighten_ok w e f : holds w e -> tighten e = Ok f -> holds w f.
Proof.
  unfold holds. destruct e; try destruct o; try discriminate. simpl. intro H.
  destruct (is_integer _) eqn:E; [| discriminate]. intros [= <-]. simpl. rewrite sub_ok, constant_ok, Q2R_integer.
  destruct (is_integer_ok w _ E (reals none)) as [k K]. rewrite K. rewrite sub_ok in K.
  assert (0 < k)%Z by (apply lt_IZR; lra). assert (1 <= k) by (apply IZR_le; lia). lra.
Qed.

Lemma divide_ok w which e a b : holds w e -> divide which e = Ok (a, b) -> holds w a \/ holds w b.
Proof.
  unfold holds. destruct e; try destruct o; try discriminate; destruct which; simpl; intro H.
  1-2: intros [= <- <-]; simpl; rewrite !sub_ok; lra.
  - intros [= <- <-]. exact H.
  - destruct (disjuncts e2) as [[c d] |] eqn:E; intros [= <- <-]; [apply disjuncts_ok in E as -> |];
      simpl in *; tauto.
Qed.

Lemma open_ok w x e f : holds w e -> absent x e = true -> open x e = Ok f -> exists c, holds (assign w x c) f.
Proof.
  unfold holds. destruct e; try destruct o; try discriminate. intros [v H] A [= <-]. exists (store s v).
  apply andb_prop in A as [_ A]. rewrite (instance_ok _ _ s _ _ v), absent_ok; auto.
  simpl. rewrite Pos.eqb_refl. reflexivity.
Qed.

Lemma sign_of_ok w e s p : holds w e -> sign_of e = Ok (s, p) -> has_sign s (val w p).
Proof.
  unfold holds. destruct e; try destruct o; try discriminate; intros H [= <- <-]; rewrite sub_ok; simpl in *; lra.
Qed.

Lemma absurd_ok w n s p : has_sign s (val w p) -> absurd n s p <> Accepted.
Proof.
  unfold absurd. destruct (rational p) as [[k d] |] eqn:E; [| destruct s; discriminate].
  rewrite (rational_ok _ _ _ _ E). unfold Q2R. simpl.
  assert (0 < / Zpos d) by (apply Rinv_0_lt_compat, IZR_lt; lia).
  destruct k as [| k | k]; [| | assert (Zneg k < 0) by (apply IZR_lt; lia)]; destruct s; try discriminate; simpl; nra.
Qed.

Section Sound.
  Variable cited : list expr.
  Hypothesis cited_valid : Forall valid cited.

  Lemma derive_ok w facts F : all_hold w facts -> forall e, derive cited facts F = Ok e -> holds w e.
  Proof.
    intro H. induction F; intro e; cbn [derive]; try (destruct (derive cited facts F) as [f |]; [| discriminate]).
    - apply lookup_ok, H.
    - destruct (nth_error cited k) as [f |] eqn:E; [| discriminate]. intros [= <-].
      unfold holds. rewrite normal_ok, specialise_ok.
      exact (proj1 (Forall_forall _ _) cited_valid f (nth_error_In _ _ E) _).
    - destruct (conjuncts f); [apply part_ok; auto | discriminate].
    - apply at_term_ok. auto.
    - apply tighten_ok. auto.
  Qed.

  Lemma expand_ok w facts u : all_hold w facts -> forall s p, expand cited facts u = Ok (s, p) -> has_sign s (val w p).
  Proof.
    intro H. induction u; intros s p; cbn [expand].
    1-2: destruct (expand _ _ u1) as [[a x] |]; [| discriminate];
      destruct (expand _ _ u2) as [[b y] |]; [| discriminate]; intros [= <- <-];
      specialize (IHu1 _ _ eq_refl); specialize (IHu2 _ _ eq_refl); rewrite ?add_ok, ?mul_ok;
      destruct a, b; simpl in *; trivial; nra.
    - destruct (derive cited facts F) eqn:E; [| discriminate]. apply sign_of_ok. eapply derive_ok; eassumption.
    - generalize (normal_ok w (reals none) (Num k)). generalize (normal (Num k)). intros q E [= <- <-].
      rewrite E. destruct k; simpl; trivial. apply IZR_lt. lia.
    - intros [= <- <-]. rewrite mul_ok. simpl. nra.
    - intros [= <- <-]. exact I.
  Qed.

  Lemma run_ok p : forall facts w, all_hold w facts -> run cited p facts = Accepted -> False.
  Proof.
    induction p; intros facts w H; cbn [run];
      try (destruct (derive cited facts F) as [e |] eqn:E; [apply (derive_ok w _ _ H) in E | discriminate]).
    - apply (IHp _ w). constructor; assumption.
    - destruct (run cited p1 _) eqn:B; [| discriminate]. apply (IHp2 _ w). constructor; [| exact H].
      apply NNPP. intro N. revert B. apply (IHp1 _ w). constructor; [apply holds_negate, N | exact H].
    - destruct (open x e) as [body |] eqn:O; [| discriminate]. destruct (forallb _ _) eqn:A; [| discriminate].
      apply andb_prop in A as [A others]. destruct (open_ok w x e body E A O) as [c C].
      apply (IHp _ (assign w x c)). constructor; [exact C |]. apply Forall_forall. intros f I.
      unfold holds. rewrite absent_ok by exact (proj1 (forallb_forall _ _) others f I).
      exact (proj1 (Forall_forall _ _) H f I).
    - destruct (divide which e) as [[a b] |] eqn:D; [| discriminate].
      destruct (run cited p1 _) eqn:B; [| discriminate]. destruct (divide_ok w _ _ _ _ E D).
      + intros _. revert B. apply (IHp1 _ w). constructor; assumption.
      + apply (IHp2 _ w). constructor; assumption.
    - destruct (derive cited facts G) as [f |] eqn:N; [apply (derive_ok w _ _ H) in N | discriminate].
      destruct (same _ _) eqn:S; [| discriminate]. apply same_eq in S as <-. apply holds_negate in N. auto.
    - destruct (expand cited facts u) as [[s p] |] eqn:E; [| discriminate].
      apply (absurd_ok w), (expand_ok w _ _ H _ _ E).
    - destruct (among _ _); [apply (IHp _ w H) | discriminate].
    - destruct (among _ _) eqn:S; [| discriminate]. apply existsb_exists in S as (f & I & S). apply same_eq in S.
      apply (proj1 (Forall_forall _ _) H) in I. rewrite <- S in I. apply holds_negate in I. auto.
    - discriminate.
  Qed.

  Theorem replay_sound claim n p : replay cited claim n p = Accepted -> valid claim.
  Proof.
    intros A w. apply NNPP. intro N. revert A. apply (run_ok p _ w). repeat constructor.
    apply holds_negate. unfold holds. rewrite normal_ok. exact N.
  Qed.
End Sound.
