(* The cost of an edge whose LP mass sits at one time T: a sum over slots, bounded by the integral of (11). *)
From Minsum Require Export Integrals.

(* ln(t/s), or 0 when t is before s. *)
Definition lag (s t : R) : R := Rmax 0 (ln t - ln s).

Lemma lag_nonneg s t : 0 <= lag s t.
Proof. apply Rmax_l. Qed.

Lemma lag_after s t : 0 < s <= t -> lag s t = ln t - ln s.
Proof. intros [Hs Ht]. apply ln_le in Ht; [apply Rmax_right |]; lra. Qed.

Lemma lag_before s t : 0 < t <= s -> lag s t = 0.
Proof. intros [Ht Hs]. apply ln_le in Hs; [apply Rmax_left |]; lra. Qed.

Section OnePoint.
Variables (P : R -> R) (beta v : R).
Hypotheses (HP : admissible P) (Hb : 1 <= beta).
Let integrand x := P x * exp ((x - 1) / beta).
Hypothesis Hv : integral_from 1 integrand v.

Definition slot_cost (T t : R) : R := if Rle_dec t T then 1 else P (1 + beta * lag T t).

Lemma capped_by_1 x : 1 <= x -> 0 <= P x <= 1.
Proof. intros. split; [now apply HP |]. apply Rle_trans with (P 1); apply HP; lra. Qed.

Lemma slot_cost_above T t : P (1 + beta * lag T t) <= slot_cost T t.
Proof. unfold slot_cost. destruct Rle_dec; [| lra]. apply capped_by_1. pose proof (lag_nonneg T t). nra. Qed.

Lemma integral_nonneg : 0 <= v /\ forall y, 1 <= y -> RInt integrand 1 y <= v.
Proof.
  assert (All : forall y, 1 <= y -> RInt integrand 1 y <= v).
  { intros. apply partial_integral_le; try easy. intros.
    apply Rmult_le_pos; [now apply HP | left; apply exp_pos]. }
  split; [| easy]. specialize (All 1 (Rle_refl _)). now rewrite RInt_point in All.
Qed.

(* The substitution x = 1 + beta ln(t/T), on one step from t to t', where P is at least its last value. *)
Lemma integral_step T t t' : 0 < T -> T <= t <= t' -> let x t := 1 + beta * lag T t in
  T / beta * RInt integrand 1 (x t) + (t' - t) * P (x t') <= T / beta * RInt integrand 1 (x t').
Proof.
  intros HT Ht x. assert (Hx : 1 <= x t <= x t').
  { unfold x. rewrite !lag_after by lra. pose proof (ln_le T t). pose proof (ln_le t t'). nra. }
  destruct (RInt_split integrand 1 (x t) (x t') Hx) as [Ex ->]; [apply Hv; lra |].
  pose (F y := P (x t') * beta * exp ((y - 1) / beta)).
  assert (E : forall s, T <= s -> T / beta * F (x s) = s * P (x t')).
  { intros s Hs. unfold F.
    replace ((x s - 1) / beta) with (ln (s / T)) by (unfold x; rewrite lag_after, ln_div by lra; field; lra).
    rewrite exp_ln by (apply Rdiv_lt_0_compat; lra). field. lra. }
  assert (Le : F (x t') - F (x t) <= RInt integrand (x t) (x t')).
  { apply (is_RInt_le (fun y => P (x t') * exp ((y - 1) / beta)) integrand (x t) (x t'));
      [easy | | now apply @RInt_correct |].
    - apply antiderivative; [easy |]. unfold F. generalize (P (x t')). split; auto_derive; try easy.
      unfold Rminus, Rdiv. field. lra.
    - intros. apply Rmult_le_compat_r; [left; apply exp_pos | apply HP; lra]. }
  apply (Rmult_le_compat_l (T / beta)) in Le; [| apply div_nonneg; lra].
  pose proof (E t). pose proof (E t'). lra.
Qed.

Lemma one_point_cost T N : 0 < T -> Σ t in upto N, slot_cost T (INR t) <= (1 + v / beta) * T.
Proof.
  intros HT. assert (0 <= T / beta) by (apply div_nonneg; lra).
  assert (Start : RInt integrand 1 (1 + beta * lag T T) = 0 :> R).
  { rewrite lag_before, Rmult_0_r, Rplus_0_r, RInt_point by lra. easy. }
  enough (Le : Σ t in upto N, slot_cost T (INR t)
    <= Rmin (INR N) T + T / beta * RInt integrand 1 (1 + beta * lag T (Rmax (INR N) T))).
  { pose proof (Rmin_r (INR N) T). pose proof (lag_nonneg T (Rmax (INR N) T)).
    pose proof (proj2 integral_nonneg (1 + beta * lag T (Rmax (INR N) T)) ltac:(nra)). nra. }
  induction N; [simpl; rewrite Rmin_left, Rmax_right, Start; lra |].
  rewrite sum_upto_S, S_INR. unfold slot_cost at 2. destruct Rle_dec.
  - rewrite Rmin_left, Rmax_right in * by lra. lra.
  - pose proof (lag_nonneg T (INR N + 1)). pose proof (capped_by_1 (1 + beta * lag T (INR N + 1)) ltac:(nra)).
    rewrite Rmin_right, Rmax_left by lra. unfold Rmin, Rmax in IHN. destruct (Rle_dec (INR N) T).
    + pose proof (integral_step T T (INR N + 1) HT ltac:(lra)) as Step. cbv beta zeta in Step. nra.
    + pose proof (integral_step T (INR N) (INR N + 1) HT ltac:(lra)) as Step. cbv beta zeta in Step. lra.
Qed.

Lemma jensen {A} (l : list A) a x : (forall s, 0 <= a s) -> (forall s, 1 <= x s) -> sum l a = 1 ->
  P (Σ s in l, a s * x s) <= Σ s in l, a s * P (x s).
Proof.
  intros Ha Hx.
  enough (exists m, 1 <= m /\ Σ s in l, a s * x s = sum l a * m /\ sum l a * P m <= Σ s in l, a s * P (x s))
    as (m & _ & -> & Le) by (intros E; rewrite E, Rmult_1_l in *; easy).
  induction l as [| s l (m & Hm & E & Le)]; [exists 1; simpl; lra |]. rewrite !sum_cons, E.
  specialize (Hx s). pose proof (sum_nonneg l a (fun s _ => Ha s)).
  destruct (Ha s) as [Pos | <-]; [| exists m; lra].
  pose (q := a s / (a s + sum l a)). assert (Hq : (a s + sum l a) * q = a s) by (unfold q; field; lra).
  assert (Range : 0 <= q <= 1) by nra. clearbody q. exists (q * x s + (1 - q) * m). split; [nra |].
  split; [nra |].
  pose proof (convex P HP (x s) m q Hx Hm Range) as Convex.
  apply (Rmult_le_compat_l (a s + sum l a)) in Convex; [| lra].
  rewrite Rmult_plus_distr_l, <- !Rmult_assoc, Rmult_minus_distr_l, Hq in Convex. lra.
Qed.

(* By Jensen's inequality, a mixture of times costs at most the mixture of their costs. *)
Lemma mixture_above n a T t : (forall s, 0 <= a s) -> sum (upto n) a = 1 ->
  P (1 + beta * Σ s in upto n, a s * lag (T s) t) <= Σ s in upto n, a s * slot_cost (T s) t.
Proof.
  intros Ha Mass. rewrite <- Mass at 1. rewrite <- sum_scale, <- sum_plus.
  rewrite (sum_ext _ _ (fun s => a s * (1 + beta * lag (T s) t))) by (intros; lra).
  eapply Rle_trans; [apply jensen; try easy; intros s; pose proof (lag_nonneg (T s) t); nra |].
  apply sum_le. intros. apply Rmult_le_compat_l; [easy | apply slot_cost_above].
Qed.

Lemma mixture_cost n a T N : (forall s, 0 <= a s) -> (forall s, In s (upto n) -> 0 < T s) ->
  Σ t in upto N, Σ s in upto n, a s * slot_cost (T s) (INR t) <= (1 + v / beta) * Σ s in upto n, T s * a s.
Proof.
  intros Ha HT. rewrite sum_swap, <- sum_scale. apply sum_le. intros s Hs. rewrite sum_scale.
  pose proof (one_point_cost (T s) N (HT s Hs)). specialize (Ha s). nra.
Qed.
End OnePoint.
