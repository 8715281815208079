(* Improper integrals of functions that are not negative. *)
From Minsum Require Export Calculus.

Lemma RInt_split (f : R -> R) a b c : a <= b <= c -> ex_RInt f a c ->
  ex_RInt f b c /\ RInt f a c = RInt f a b + RInt f b c :> R.
Proof.
  intros Hb Ex. pose proof (ex_RInt_Chasles_1 f a b c Hb Ex). pose proof (ex_RInt_Chasles_2 f a b c Hb Ex).
  split; [easy |]. symmetry. now apply (RInt_Chasles f).
Qed.

Lemma RInt_grows (f : R -> R) a b c : a <= b <= c -> ex_RInt f a c -> (forall x, a <= x -> 0 <= f x) ->
  RInt f a b <= RInt f a c.
Proof.
  intros Hb Ex Pos. destruct (RInt_split f a b c Hb Ex) as [Right ->].
  enough (0 <= RInt f b c) by lra. apply RInt_ge_0; try easy. intros. apply Pos. lra.
Qed.

Lemma partial_integral_le a f v b : integral_from a f v -> (forall x, a <= x -> 0 <= f x) -> a <= b ->
  RInt f a b <= v.
Proof.
  intros [Ex Lim] Pos Hb.
  apply (is_lim_le_loc (fun _ => RInt f a b) (fun c => RInt f a c) p_infty (RInt f a b) v);
    auto using is_lim_const.
  exists b. intros. apply RInt_grows; [lra | apply Ex; lra | easy].
Qed.

Lemma integral_le a f v bound : integral_from a f v -> (forall b, a <= b -> RInt f a b <= bound) ->
  v <= bound.
Proof.
  intros [_ Lim] Le. apply (is_lim_le_loc (fun b => RInt f a b) (fun _ => bound) p_infty v bound);
    auto using is_lim_const.
  exists a. intros. apply Le. lra.
Qed.

Lemma bounded_converges a (f : R -> R) bound : (forall x, a <= x -> 0 <= f x) ->
  (forall b, a <= b -> ex_RInt f a b /\ RInt f a b <= bound) -> exists v, integral_from a f v /\ v <= bound.
Proof.
  intros Pos Bounded. pose (partial (y : R) := exists b, a <= b /\ y = RInt f a b).
  assert (Upper : is_upper_bound partial bound) by (intros y (b & Hb & ->); now apply Bounded).
  destruct (completeness partial) as (v & Above & Least);
    [now exists bound | exists (RInt f a a), a; split; [lra | easy] |].
  exists v. repeat split; [now apply Bounded | | now apply Least].
  apply is_lim_spec. intros [eps Heps]. simpl.
  destruct (Classical_Prop.classic (exists b, a <= b /\ v - eps < RInt f a b)) as [(b & Hb & Near) | None].
  - exists b. intros c Hc. assert (RInt f a c <= v) by (apply Above; exists c; split; [lra | easy]).
    assert (RInt f a b <= RInt f a c) by (apply RInt_grows; [lra | apply Bounded; lra | easy]).
    apply Rabs_def1; lra.
  - enough (v <= v - eps) by lra. apply Least. intros y (b & Hb & ->). apply Rnot_lt_le. eauto.
Qed.

Lemma smooth_integrable (f : R -> R) a b : a <= b -> (forall x, a <= x -> ex_derive f x) -> ex_RInt f a b.
Proof.
  intros Hab Smooth. apply (ex_RInt_continuous f). rewrite Rmin_left by easy.
  intros. now apply (ex_derive_continuous f), Smooth.
Qed.

Lemma antiderivative (F f : R -> R) a b : a <= b ->
  (forall x, a <= x -> is_derive F x (f x) /\ ex_derive f x) -> is_RInt f a b (F b - F a).
Proof.
  intros Hab D. apply (is_RInt_derive F f); rewrite Rmin_left by easy; intros;
    [| apply (ex_derive_continuous f)]; now apply D.
Qed.

(* Comparison with a function h whose antiderivative H is never positive. *)
Lemma dominated a (f h H : R -> R) :
  (forall x, a <= x -> ex_derive f x /\ 0 <= f x <= h x) ->
  (forall x, a <= x -> is_derive H x (h x) /\ ex_derive h x) -> (forall x, a <= x -> H x <= 0) ->
  exists v, integral_from a f v /\ v <= - H a.
Proof.
  intros Hf Hh Neg. apply bounded_converges; [now apply Hf |]. intros b Hb.
  assert (Ex : ex_RInt f a b) by (apply smooth_integrable; [easy | now apply Hf]).
  split; [easy |]. specialize (Neg b Hb). enough (RInt f a b <= H b - H a) by lra.
  apply (is_RInt_le f h a b); [easy | now apply (RInt_correct f) | now apply antiderivative |].
  intros. apply Hf. lra.
Qed.

Lemma integral_of_decay (f : R -> R) A d : 0 < d -> (forall x, f x = A * exp (- d * (x - 1))) ->
  integral_from 1 f (A / d).
Proof.
  intros Hd Hf. pose (F x := - (A / d) * exp (- d * (x - 1))).
  assert (Int : forall b, 1 <= b -> is_RInt f 1 b (F b - F 1)).
  { intros b Hb. eapply is_RInt_ext; [intros; symmetry; apply Hf |]. apply antiderivative; [easy |].
    unfold F. split; auto_derive; try easy. unfold Rminus. field. lra. }
  split; [eexists; now apply Int |].
  apply (is_lim_ext_loc (fun b => F b - F 1)); [exists 1; intros; symmetry; apply is_RInt_unique, Int; lra |].
  replace (A / d) with (- (A / d) * 0 - F 1) by (unfold F; rewrite Rminus_eq_0, !Rmult_0_r, exp_0; lra).
  apply is_lim_minus'; [| apply is_lim_const]. apply (is_lim_scal_l _ _ _ 0), is_lim_spec.
  intros [eps Heps]. exists (1 - ln eps / d). intros x Hx. simpl.
  rewrite Rminus_0_r, Rabs_pos_eq by (left; apply exp_pos). rewrite <- (exp_ln eps) by easy.
  apply exp_increasing. assert (ln eps / d * d = ln eps) by (field; lra). nra.
Qed.
