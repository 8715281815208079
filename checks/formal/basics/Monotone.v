(* A falling function is Riemann integrable: it is a uniform limit of stacks of its level sets. *)
From Minsum Require Export Integrals.

Lemma constant_integrable (f : R -> R) a b c : a <= b -> (forall x, a < x < b -> f x = c) -> ex_RInt f a b.
Proof.
  intros Hab Const. apply (ex_RInt_ext (fun _ => c)); [| apply ex_RInt_const].
  rewrite Rmin_left, Rmax_right by easy. intros. symmetry. auto.
Qed.

Definition reaches (y level : R) : R := if Rle_dec level y then 1 else 0.

Lemma level_integrable (f : R -> R) level a b : a <= b -> (forall x y, x <= y -> f y <= f x) ->
  ex_RInt (fun x => reaches (f x) level) a b.
Proof.
  intros Hab Falls. pose (high x := x = a \/ x <= b /\ level <= f x).
  assert (Bound : is_upper_bound high b) by (intros x Hx; unfold high in Hx; lra).
  destruct (completeness high) as (c & Above & Least); [now exists b | exists a; now left |].
  assert (Hc : a <= c <= b) by (split; [apply Above; now left | now apply Least]).
  apply (ex_RInt_Chasles _ a c b);
    [apply (constant_integrable _ _ _ 1) | apply (constant_integrable _ _ _ 0)];
    try easy; intros x Hx; unfold reaches; destruct Rle_dec; try easy.
  - enough (c <= x) by lra. apply Least. intros y Hy. unfold high in Hy. specialize (Falls x y). lra.
  - enough (x <= c) by lra. apply Above. right. lra.
Qed.

Lemma levels_below y n : 0 <= y -> Rmin (INR n) (y - 1) <= Σ j in upto n, reaches y (INR j) <= Rmin (INR n) y.
Proof.
  intros. induction n; [simpl | rewrite sum_upto_S, S_INR; unfold reaches at 2 4]; unfold Rmin in *;
    repeat destruct Rle_dec; lra.
Qed.

Lemma falling_everywhere (f : R -> R) a b : a <= b -> (forall x, 0 <= f x <= 1) ->
  (forall x y, x <= y -> f y <= f x) ->
  ex_RInt f a b.
Proof.
  intros Hab Range Falls. pose (stack n x := / INR n * Σ j in upto n, reaches (INR n * f x) (INR j)).
  destruct (filterlim_RInt stack a b Hierarchy.eventually _ f (fun n => RInt (stack n) a b)) as (v & _ & Hv);
    [| | now exists v].
  - intros n. apply (RInt_correct (stack n)).
    apply (ex_RInt_scal (V := R_NormedModule) (fun x => Σ j in upto n, reaches (INR n * f x) (INR j))).
    induction (upto n) as [| j l IH]; [apply (ex_RInt_const a b 0) |].
    apply (ex_RInt_plus (V := R_NormedModule) (fun x => reaches (INR n * f x) (INR j))); [| easy].
    apply (level_integrable (fun x => INR n * f x)); [easy |].
    intros. apply Rmult_le_compat_l; [apply pos_INR | auto].
  - apply filterlim_locally. intros [eps Heps]. destruct (nat_above (/ eps)) as [N HN]. exists N.
    intros n Hn%le_INR x.
    change (Rabs (stack n x - f x) < eps). pose proof (Rinv_0_lt_compat _ Heps). specialize (Range x).
    pose proof (levels_below (INR n * f x) n ltac:(nra)) as Near. rewrite !Rmin_right in Near by nra.
    assert (INR n * stack n x = Σ j in upto n, reaches (INR n * f x) (INR j)) by (unfold stack; field; lra).
    assert (1 < INR n * eps) by (apply Rlt_div_l; lra). apply Rabs_def1; nra.
Qed.

Lemma falling_integrable (f : R -> R) a b : a <= b -> (forall x, a <= x -> 0 <= f x <= 1) ->
  (forall x y, a <= x <= y -> f y <= f x) -> ex_RInt f a b.
Proof.
  intros Hab Range Falls. apply (ex_RInt_ext (fun x => f (Rmax a x))).
  - rewrite Rmin_left by easy. intros. now rewrite Rmax_right by lra.
  - apply falling_everywhere; [easy | intros; apply Range, Rmax_l |].
    intros. apply Falls. split; [apply Rmax_l | now apply Rle_max_compat_l].
Qed.
