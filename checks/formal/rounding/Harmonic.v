(* The kernel beta/t: Claims 6 and 7, and inequality (13). *)
From Minsum Require Export Spread Lemma20.

Definition harmonic (G : instance) (beta : R) (x z : nat -> nat -> R) : Prop :=
  forall v t, In v (vertices G) -> z v t = beta / INR t * filled G x v t.

Lemma harmonic_kernel G beta x : (forall v, In v (vertices G) -> Σ t in slots G, x v t = 1) ->
  harmonic G beta x (apply_kernel G (fun t _ => beta / t) x).
Proof. intros Complete v t Hv. rewrite filled_complete by auto. apply (sum_scale _ (beta / INR t)). Qed.

(* Claim 7 for one unit of mass at slot s: the harmonic sum is above the logarithm. *)
Lemma lag_below_harmonic s t : (1 <= s)%nat ->
  lag (INR s) (INR (S t)) <= Σ i in upto t, ind (s <=? i) / INR i.
Proof.
  intros Hs. pose proof (le_INR _ _ Hs) as One. change (INR 1) with 1 in One.
  induction t; [rewrite lag_before; simpl; lra |]. rewrite sum_upto_S, (S_INR (S t)).
  assert (Ht : 0 < INR (S t)) by (apply lt_0_INR; lia).
  destruct (Nat.leb_spec s (S t)) as [Le%le_INR | Lt%le_INR]; cbn [ind].
  - rewrite lag_after in * by lra. pose proof (ln_step (INR (S t)) (INR (S t) + 1) Ht). lra.
  - rewrite (S_INR (S t)) in Lt. rewrite lag_before in * by lra. lra.
Qed.

(* z_{e,<=t}, for the masses a of an edge. *)
Definition edge_total (beta : R) (n : nat) (a : nat -> R) (t : nat) : R :=
  Σ i in upto t, beta / INR i * sum (upto (min i n)) a.

Lemma claim_7 beta n a t : 1 <= beta -> (forall s, 0 <= a s) ->
  gamma_at beta n a (INR (S t)) <= edge_total beta n a t.
Proof.
  intros Hb Ha. rewrite gamma_lag by (apply lt_0_INR; lia). unfold edge_total.
  rewrite (sum_ext (upto t) _ (fun i => beta * Σ s in upto n, a s * (ind (s <=? i) / INR i))).
  - rewrite sum_scale, sum_swap. apply Rmult_le_compat_l; [lra |]. apply sum_le. intros s Hs%in_upto.
    rewrite sum_scale. now apply Rmult_le_compat_l, lag_below_harmonic.
  - intros i _. rewrite <- sum_upto_cut, <- !sum_scale. apply sum_ext. intros. lra.
Qed.

Section Harmonic.
Variables (G : instance) (beta : R) (x u z : nat -> nat -> R).
Hypotheses (WF : well_formed G) (LP : feasible G x u) (Hb : 1 <= beta) (Hz : harmonic G beta x z).
Notation n := (vertex_count G).

Lemma rate_nonneg t : (1 <= t)%nat -> 0 <= beta / INR t.
Proof. intros. apply div_nonneg; [lra | now apply lt_0_INR]. Qed.

Lemma claim_6 t : (1 <= t)%nat -> Σ v in vertices G, z v t <= beta.
Proof.
  intros Ht. rewrite (sum_ext _ _ _ (fun v => Hz v t)), sum_scale.
  eapply Rle_trans; [apply Rmult_le_compat_l; [now apply rate_nonneg | now apply (filled_load G x u)] |].
  right. field. apply not_0_INR. lia.
Qed.

(* Every vertex is whole in x by slot n, and so in z by slot e n. *)
Lemma harmonic_spread : exists last, spread G z beta last.
Proof.
  destruct (nat_above (exp (1 + ln (INR n)))) as [last Late]. exists last. split; [| apply claim_6 |].
  - intros. rewrite Hz by easy. apply Rmult_le_pos; [now apply rate_nonneg | now apply (filled_nonneg G x u)].
  - intros v Hv. assert (Hn : (1 <= n)%nat) by (apply in_upto in Hv; lia).
    apply Rle_trans with (lag (INR n) (INR (S last))).
    + pose proof (ln_le _ (INR (S last)) (exp_pos (1 + ln (INR n))) ltac:(rewrite S_INR; lra)) as Log.
      rewrite ln_exp in Log. eapply Rle_trans; [| apply Rmax_r]. lra.
    + eapply Rle_trans; [now apply lag_below_harmonic |]. apply sum_le. intros t [Ht _]%in_upto.
    rewrite Hz by easy.
      pose proof (Rinv_0_lt_compat _ (lt_0_INR t Ht)). pose proof (filled_nonneg G x u LP v t).
      pose proof (rate_nonneg t Ht).
      destruct (Nat.leb_spec n t) as [Whole%Nat.ltb_ge |]; [unfold filled; rewrite Whole |]; simpl; nra.
Qed.

Lemma inequality_13 e a t : In e (edges G) -> edge_masses G x u e a ->
  knapsack (members G e) (need G e) (fun v => Σ s in upto t, z v s) (edge_total beta n a t).
Proof.
  intros He Masses ignored k Hk. unfold edge_total. rewrite sum_swap, <- sum_scale. apply sum_le.
  intros s [Hs _]%in_upto.
  rewrite (sum_ext (filter _ _) _ (fun v => beta / INR s * filled G x v s)), sum_scale.
  - pose proof (masses_behind _ _ _ _ _ Masses s ignored Hk) as Behind. fold k in Behind.
    pose proof (rate_nonneg s Hs). nra.
  - intros v [Hv _]%filter_In. now apply Hz, (WF e He).
Qed.
End Harmonic.

(* For this kernel every tie-breaking order is good enough by itself. *)
Lemma harmonic_rounds G beta ratio : 1 <= beta ->
  (forall x u z last ties e, feasible G x u -> harmonic G beta x z -> spread G z beta last ->
   is_order G ties -> In e (edges G) -> expected_cover G z last ties e <= ratio * Σ t in slots G, u e t) ->
  rounds_within G (fun t _ => beta / t) ratio.
Proof.
  intros Hb Edge. apply rounds_by_edges. intros x u LP Hz%(harmonic_kernel G beta) z.
  destruct (harmonic_spread G beta x u z LP Hb Hz) as [last Z]. exists beta, last. split; [easy |].
  intros ties e Order He.
  pose proof (Edge x u z last ties e LP Hz Z Order He).
  pose proof (Edge x u z last _ e LP Hz Z (order_reversed _ _ Order) He). lra.
Qed.
