(* Lemma 20, with no extreme points. After t_star, gamma is the mean of 1 + beta ln(t / max(t_star, s)).
   So the cost is at most f(1) E[max(t_star, s)], and that mean is at most e^(1/beta) E[s]. *)
From Minsum Require Export OnePoint.

(* The bound on a probability: P from 1 on, and 1 before. *)
Definition capped (P : R -> R) (x : R) : R := if Rle_dec 1 x then P x else 1.

Section Program.
Variables (beta : R) (n : nat) (a : nat -> R).
Hypotheses (Hb : 1 <= beta) (Ha : forall s, 0 <= a s) (Mass : sum (upto n) a = 1).
Notation gamma := (gamma_at beta n a).

Lemma gamma_lag t : 0 < t -> gamma t = beta * Σ s in upto n, a s * lag (INR s) t.
Proof.
  intros. unfold gamma_at. f_equal. apply sum_ext. intros s Hs%slot_ge_1.
  destruct Rle_dec; [rewrite lag_after, ln_div by lra | rewrite lag_before]; lra.
Qed.

Lemma gamma_after t_star t : 0 < t_star <= t ->
  gamma t = gamma t_star + beta * Σ s in upto n, a s * lag (Rmax t_star (INR s)) t.
Proof.
  intros. rewrite !gamma_lag, <- Rmult_plus_distr_l, <- sum_plus by lra. f_equal. apply sum_ext.
  intros s Hs%slot_ge_1.
  unfold Rmax. destruct Rle_dec; [rewrite (lag_before _ t_star) by lra | rewrite !lag_after by lra]; lra.
Qed.

Lemma mean_of_later t_star : 0 < t_star -> gamma t_star = 1 ->
  Σ s in upto n, Rmax t_star (INR s) * a s <= exp (1 / beta) * Σ s in upto n, INR s * a s.
Proof.
  intros Ht One. rewrite gamma_lag in One by easy.
  assert (Lags : Σ s in upto n, a s * lag (INR s) t_star = 1 / beta) by (rewrite <- One; field; lra).
  apply Rle_trans with (Σ s in upto n, (exp (1 / beta) * (INR s * a s)
    + t_star * (a s * lag (INR s) t_star - 1 / beta * a s))).
  2: rewrite sum_plus, !sum_scale, sum_minus, sum_scale, Lags, Mass; lra.
  apply sum_le. intros s Hs%slot_ge_1. specialize (Ha s).
  enough (Rmax t_star (INR s) <= exp (1 / beta) * INR s + t_star * (lag (INR s) t_star - 1 / beta)) by nra.
  unfold Rmax. destruct Rle_dec.
  - rewrite lag_before by lra. pose proof (exp_ineq1_le (1 / beta)). pose proof (div_nonneg 1 beta). nra.
  - rewrite lag_after by lra. pose proof (exp_tangent (1 / beta + ln (INR s)) (ln t_star)) as Tangent.
    rewrite exp_plus, !exp_ln in Tangent; lra.
Qed.

Lemma t_star_exists : exists t_star, 0 < t_star /\ gamma t_star = 1.
Proof.
  pose (f u := beta * Σ s in upto n, a s * Rmax 0 (u - ln (INR s))).
  assert (Cont : continuity f).
  { apply (continuity_scal (fun u => Σ s in upto n, a s * Rmax 0 (u - ln (INR s)))). clear.
    induction (upto n) as [| s l IH]; [now apply continuity_const |]. simpl. apply continuity_plus; [| easy].
    intros u. apply (continuity_pt_ext (fun u => a s * ((u - ln (INR s) + Rabs (u - ln (INR s))) / 2)));
      [| reg].
    intros x. f_equal. unfold Rmax, Rabs. destruct Rle_dec, Rcase_abs; lra. }
  assert (Low : f 0 = 0).
  { unfold f. rewrite sum_zero; [lra |]. intros s Hs%slot_ge_1%ln_nonneg. rewrite Rmax_left; lra. }
  assert (High : 1 <= f (1 + ln (INR n))).
  { enough (sum (upto n) a <= Σ s in upto n, a s * Rmax 0 (1 + ln (INR n) - ln (INR s))) by (unfold f; nra).
    apply sum_le. intros s Hs. pose proof (slot_ge_1 _ _ Hs). apply in_upto in Hs as [_ Hs%le_INR].
    apply ln_le in Hs; [| lra]. specialize (Ha s). rewrite Rmax_right; nra. }
  destruct (IVT_gen f 0 (1 + ln (INR n)) 1 Cont) as (u & _ & Hu); [rewrite Rmin_left, Rmax_right; lra |].
  exists (exp u). split; [apply exp_pos |]. rewrite gamma_lag by apply exp_pos. unfold lag.
  now rewrite ln_exp.
Qed.

Variables (P : R -> R) (r : R).
Hypotheses (HP : admissible P) (Hr : r_is P beta r).

Lemma program_bound t_star N : 0 < t_star -> gamma t_star = 1 ->
  Σ t in upto N, (if Rle_dec (INR t) t_star then 1 else P (gamma (INR t))) <= r * Σ s in upto n, INR s * a s.
Proof.
  intros Ht One. destruct Hr as (v & Hv & ->). pose (T s := Rmax t_star (INR s)).
  assert (HT : forall s, t_star <= T s) by (intros; apply Rmax_l).
  apply Rle_trans with (Σ t in upto N, Σ s in upto n, a s * slot_cost P beta (T s) (INR t)).
  - apply sum_le. intros t _. destruct Rle_dec.
    + rewrite <- Mass. apply sum_le. intros s _. specialize (HT s). unfold slot_cost. destruct Rle_dec; lra.
    + rewrite (gamma_after t_star), One by lra. now apply mixture_above.
  - eapply Rle_trans; [apply (mixture_cost P beta v); try easy; intros s _; specialize (HT s); lra |].
    pose proof (mean_of_later t_star Ht One). destruct (integral_nonneg P beta v HP Hv) as [Pos _].
    pose proof (div_nonneg v beta Pos ltac:(lra)). unfold T. nra.
Qed.

(* The form that Lemma 18 uses: W t stands for z_{e,<t}. *)
Lemma capped_bound W N : (forall t, (1 <= t)%nat -> gamma (INR t) <= W t) ->
  Σ t in upto N, capped P (W t) <= r * Σ s in upto n, INR s * a s.
Proof.
  intros HW. destruct t_star_exists as (t_star & Ht & One).
  eapply Rle_trans; [| apply (program_bound t_star N Ht One)]. apply sum_le. intros t [Slot _]%in_upto.
  specialize (HW t Slot). unfold capped. destruct (Rle_dec (INR t) t_star).
  - destruct Rle_dec; [now apply capped_by_1 | lra].
  - assert (1 <= gamma (INR t)).
    { rewrite (gamma_after t_star), One by lra.
      enough (0 <= Σ s in upto n, a s * lag (Rmax t_star (INR s)) (INR t)) by nra.
      apply sum_nonneg. intros. apply Rmult_le_pos; [easy | apply lag_nonneg]. }
    destruct Rle_dec; [apply HP |]; lra.
Qed.
End Program.

Theorem lemma_20_holds : lemma_20.
Proof.
  intros P beta r n a t_star m terms HP Hb Hr Ha Mass One Floor.
  assert (Ht : 0 < t_star).
  { apply Rnot_le_lt. intros Ht. unfold gamma_at in One. rewrite sum_zero in One; [lra |].
    intros s Hs%slot_ge_1. destruct Rle_dec; lra. }
  eapply Rle_trans; [| now apply (program_bound beta n a Hb Ha Mass P r HP Hr t_star (m + terms))].
  unfold upto. rewrite seq_app, sum_app, (Nat.add_comm m). apply Rplus_le_compat.
  - rewrite (sum_ext _ _ (fun _ => 1)), sum_const, seq_length; [lra |].
    intros t [_ Early%le_INR]%in_upto. destruct Rle_dec; lra.
  - apply sum_le. intros t [Late%le_INR _]%in_seq. rewrite plus_INR in Late. simpl in Late.
    destruct Rle_dec; lra.
Qed.
