(* The numerical facts about the tail, by interval arithmetic. The numbers come from
   "minsum search c" and from the search for a counterexample. *)
From Interval Require Import Tactic.
From Minsum Require Export Tangent Bernoulli.

Definition c_low : R := 12.5691527867568068857.
Definition c_high : R := 12.5691527867568068858.
Definition gamma_star : R := 1.17939511802372293984.
Definition settled_from : nat := 38.

(* Twins of mass and mills with binary numerals, which unfold to terms that interval can read. *)
Fixpoint mass_term (l : R) (j : nat) : R :=
  match j with O => exp (- l) | S i => mass_term l i * l / IZR (Z.of_nat j) end.
Fixpoint mills_term (l : R) (j : nat) : R :=
  match j with O => 1 | S i => 1 + mills_term l i * IZR (Z.of_nat j) / l end.

Lemma mass_as_term l j : mass l j = mass_term l j.
Proof. induction j; [apply mass_0 |]. now rewrite mass_S, IHj, INR_IZR_INZ. Qed.

Lemma mills_as_term l j : mills l j = mills_term l j.
Proof. induction j; [easy |]. cbn [mills]. now rewrite IHj, INR_IZR_INZ. Qed.

Ltac spell_out :=
  rewrite ?mass_as_term, ?mills_as_term, ?INR_IZR_INZ;
  cbv [separates mass_term mills_term theta c_low gamma_star Z.of_nat Pos.of_succ_nat Pos.succ].

(* The binding case: the curves nearly touch at gamma_star. *)
Lemma allows_2 : allows c_low 2.
Proof. apply (allows_by_tangent _ _ gamma_star); spell_out; repeat split; interval with (i_prec 100). Qed.

(* From here on there is room to spare, and any point near the closest one will do. *)
Lemma allows_3 : allows c_low 3.
Proof. apply (allows_by_tangent _ _ 1.13); spell_out; repeat split; interval. Qed.

Lemma allows_middle : List.Forall (allows c_low) (seq 4 (settled_from - 4)).
Proof.
  cbv [seq settled_from Nat.sub]. repeat apply Forall_cons; try apply Forall_nil.
  all: apply (allows_by_tangent _ _ 1); [unfold c_low; lra | lra |].
  all: rewrite Rmult_1_r; spell_out; split; interval.
Qed.

Lemma steep_enough : 1 + c_low * theta <= steepness (settled_from - 1).
Proof. cbv [steepness settled_from Nat.sub]. spell_out. interval. Qed.

Lemma allows_all k : 1 <= INR k -> allows c_low k.
Proof.
  destruct k as [| [| [| [| j]]]]; [simpl; lra | ..]; intros _;
    [apply allows_1 | apply allows_2 | apply allows_3 |].
  destruct (le_lt_dec (settled_from - 1) (3 + j)); [now apply (allows_large _ _ _ steep_enough) |].
  apply (proj1 (Forall_forall _ _) allows_middle), in_seq. lia.
Qed.

Lemma binomial_below_2 p n : p < 1 ->
  below (repeat p n) 2 = exp (INR n * ln (1 - p)) * (1 + INR n * p / (1 - p)).
Proof.
  intros. rewrite <- ln_pow, exp_ln by (try apply pow_lt; lra).
  assert (None : forall n, below (repeat p n) 1 = (1 - p) ^ n).
  { intros m. induction m; simpl; rewrite ?below_0, ?IHm; lra. }
  induction n; [simpl; lra |]. rewrite S_INR. simpl. rewrite None, IHn. field. lra.
Qed.

(* A witness: n equal trials with the mean 2x. The list itself is never built. *)
Lemma refuted_by c (n : Z) x : let p := 2 * x / IZR n in 1 <= x -> 2 * x < IZR n ->
  0 < exp (IZR n * ln (1 - p)) * (1 + IZR n * p / (1 - p)) - exp (- x + theta * exp (c * (1 - x))) ->
  ~ valid_tail (tail c).
Proof.
  intros p Hx Hn Gap Valid.
  assert (Hp : 0 < p < 1) by (split; [apply Rdiv_lt_0_compat | apply Rlt_div_l]; lra).
  assert (Size : INR (Z.to_nat n) = IZR n) by (rewrite INR_IZR_INZ, Z2Nat.id; [| apply le_IZR]; lra).
  assert (Mean : mean (repeat p (Z.to_nat n)) = 2 * x).
  { unfold mean. rewrite (sum_ext _ _ (fun _ => p)) by apply repeat_spec.
    rewrite sum_const, repeat_length, Size. unfold p. field. lra. }
  specialize (Valid (repeat p (Z.to_nat n)) 2%nat ltac:(intros q ->%repeat_spec; lra)).
  rewrite Mean, binomial_below_2, Size, tail_exp in Valid by lra.
  replace (2 * x / INR 2) with x in Valid by (simpl; lra). simpl in Valid. lra.
Qed.

Lemma c_high_fails : ~ valid_tail (tail c_high).
Proof.
  apply (refuted_by _ 1000000000000000000000000000000 gamma_star);
    cbv [gamma_star c_high theta]; try lra. interval with (i_prec 220).
Qed.

Theorem conjecture_is_false_holds : conjecture_is_false.
Proof. apply (refuted_by _ 400 1.17); unfold theta; try lra. interval. Qed.
