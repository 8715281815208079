(* Lemma 29, with no cited theorem: turn the trials into Poisson mass one at a time.
   Pr[S < k] never falls on the way, because a mass function rises up to its mean. *)
From Minsum Require Export Poisson.

(* If f k is Pr[X < k] or Pr[X = k - 1], this is the same for X plus the trials ps. *)
Fixpoint add_trials (ps : list R) (f : nat -> R) (k : nat) : R :=
  match ps with
  | [] => f k
  | p :: rest => p * add_trials rest f (pred k) + (1 - p) * add_trials rest f k
  end.

Definition mixed_below ps l := add_trials ps (Q l).
Definition mixed_mass ps l := add_trials ps (fun k => match k with O => 0 | S i => mass l i end).

Lemma add_trials_0 ps f : add_trials ps f 0 = f O.
Proof. induction ps; simpl; rewrite ?IHps; lra. Qed.

Lemma probabilities_cons p ps : probabilities (p :: ps) -> 0 <= p <= 1 /\ probabilities ps.
Proof. intros H. split; [| intros q Hq]; apply H; simpl; auto. Qed.

Lemma mixed_mass_nonneg ps l k : probabilities ps -> 0 <= l -> 0 <= mixed_mass ps l k.
Proof.
  intros Hps Hl. unfold mixed_mass. revert k. induction ps as [| p ps IH]; intros k; simpl.
  - destruct k; [lra | now apply mass_nonneg].
  - apply probabilities_cons in Hps as [Hp Hps]. pose proof (IH Hps k). pose proof (IH Hps (pred k)). nra.
Qed.

(* Each trial, with the list of the others. *)
Fixpoint picks (ps : list R) : list (R * list R) :=
  match ps with
  | [] => []
  | p :: rest => (p, rest) :: map (fun pick => (fst pick, p :: snd pick)) (picks rest)
  end.

Lemma picks_perm ps pick : In pick (picks ps) -> Permutation ps (fst pick :: snd pick).
Proof.
  revert pick. induction ps as [| p ps IH]; simpl; [easy |]. intros pick [<- | H]; [easy |].
  apply in_map_iff in H as (other & <- & H). simpl. rewrite perm_swap. auto.
Qed.

Lemma picks_mean ps : sum (picks ps) fst = mean ps.
Proof. induction ps; simpl; [easy |]. now rewrite sum_map, <- IHps. Qed.

Lemma add_trials_perm ps qs f : Permutation ps qs -> forall k, add_trials ps f k = add_trials qs f k.
Proof. induction 1; intros; simpl; rewrite ?IHPermutation; try lra. congruence. Qed.

(* j Pr[X = j] = sum of p Pr[X without that trial = j - 1], plus l Pr[X = j - 1]. *)
Lemma size_bias ps l j : INR j * mixed_mass ps l (S j) =
  Σ pick in picks ps, fst pick * mixed_mass (snd pick) l j + l * mixed_mass ps l j.
Proof.
  revert j. induction ps as [| p ps IH]; intros [| j];
    try (rewrite sum_zero; intros; unfold mixed_mass; rewrite add_trials_0; simpl; lra).
  - unfold mixed_mass. cbn [add_trials picks]. rewrite mass_S, sum_nil. field. now apply not_0_INR.
  - cbn [picks]. rewrite sum_cons, sum_map. cbn [fst snd].
    rewrite (sum_ext _ _ (fun pick => p * (fst pick * mixed_mass (snd pick) l j)
      + (1 - p) * (fst pick * mixed_mass (snd pick) l (S j)))) by (intros; unfold mixed_mass; simpl; lra).
    rewrite sum_plus, !sum_scale. pose proof (IH j). pose proof (IH (S j)). rewrite S_INR in *.
    unfold mixed_mass in *. cbn [add_trials pred]. nra.
Qed.

Lemma mass_rises j : forall ps l, probabilities ps -> 0 <= l -> INR j <= mean ps + l ->
  mixed_mass ps l j <= mixed_mass ps l (S j).
Proof.
  induction j as [| j IH]; intros ps l Hps Hl Hj.
  { unfold mixed_mass at 1. rewrite add_trials_0. now apply mixed_mass_nonneg. }
  assert (mean ps * mixed_mass ps l (S j) <= Σ pick in picks ps, fst pick * mixed_mass (snd pick) l (S j)).
  { rewrite <- picks_mean, <- sum_scale_r. apply sum_le. intros [p rest] Hp%picks_perm. cbn [fst snd] in *.
    destruct (probabilities_cons p rest) as [Range Rest]; [intros q Hq; apply Hps; now rewrite Hp |].
    unfold mean in Hj. rewrite (sum_perm _ _ _ Hp), sum_cons, S_INR in Hj.
    specialize (IH rest l Rest Hl ltac:(unfold mean; lra)).
    unfold mixed_mass in *. rewrite (add_trials_perm _ _ _ Hp). simpl. apply Rmult_le_compat_l; nra. }
  pose proof (size_bias ps l (S j)). pose proof (mixed_mass_nonneg ps l (S j) Hps Hl).
  apply (Rmult_le_reg_l (INR (S j))); [apply lt_0_INR; lia | nra].
Qed.

Lemma mixed_below_step ps l k : mixed_below ps l k = mixed_below ps l (pred k) + mixed_mass ps l k.
Proof.
  unfold mixed_below, mixed_mass. revert k. induction ps; intros k; simpl.
  - destruct k; [simpl; lra | apply Q_S].
  - pose proof (IHps k). pose proof (IHps (pred k)). nra.
Qed.

Lemma mixed_below_derive ps k l : is_derive (fun l => mixed_below ps l k) l (- mixed_mass ps l k).
Proof.
  revert k. unfold mixed_below, mixed_mass. induction ps as [| p ps IH]; intros k; simpl.
  - destruct k; [| apply Q_derive]. unfold Q. simpl. auto_derive; [easy | lra].
  - rewrite Ropp_plus_distr, !Ropp_mult_distr_r.
    apply @is_derive_plus; apply is_derive_scal, IH.
Qed.

Lemma one_trial_to_poisson p ps l j : 0 <= p <= 1 -> probabilities ps -> 0 <= l ->
  INR j <= mean ps + l -> mixed_below (p :: ps) l (S j) <= mixed_below ps (l + p) (S j).
Proof.
  intros Hp Hps Hl Hj.
  pose (F l := mixed_below ps l j). pose proof (mixed_below_derive ps j : forall l, is_derive F l _) as DF.
  pose (H l := mixed_below ps l (S j)).
  pose proof (mixed_below_derive ps (S j) : forall l, is_derive H l _) as DH.
  pose (path t := (p - t) * F (l + t) + (1 - (p - t)) * H (l + t)).
  enough (E : path 0 <= path p) by (unfold path, F, H, mixed_below in *; rewrite Rplus_0_r in E; simpl; lra).
  apply (rises path (fun t => (p - t) * (mixed_mass ps (l + t) (S j) - mixed_mass ps (l + t) j)));
    [lra | |]; intros t Ht.
  - pose proof (mixed_below_step ps (l + t) (S j) : H (l + t) = F (l + t) + _).
    unfold path. clearbody F H. clear path. auto_derive.
    + repeat split; eexists; [apply DF | apply DH].
    + rewrite (is_derive_unique _ _ _ (DF _)), (is_derive_unique _ _ _ (DH _)). lra.
  - pose proof (mass_rises j ps (l + t) Hps ltac:(lra) ltac:(lra)). nra.
Qed.

Lemma below_0 ps : below ps 0 = 0.
Proof. now destruct ps. Qed.

Lemma below_mixed ps k : below ps k = mixed_below ps 0 k.
Proof.
  unfold mixed_below. revert k. induction ps; intros [| k]; try now rewrite add_trials_0, Q_0.
  - simpl. now rewrite Q_at_0.
  - simpl. now rewrite !IHps.
Qed.

Theorem lemma_29_holds : lemma_29.
Proof.
  intros ps [| j] Hps Hk; [rewrite below_0, Q_0; lra |].
  enough (All : forall l, 0 <= l -> INR (S j) <= mean ps + l ->
    mixed_below ps l (S j) <= Q (mean ps + l) (S j)).
  { rewrite below_mixed, <- (Rplus_0_r (mean ps)). apply All; lra. }
  clear Hk. rewrite S_INR. induction ps as [| p ps IH]; intros l Hl Hk.
  - simpl. rewrite Rplus_0_l. apply Rle_refl.
  - apply probabilities_cons in Hps as [Hp Hps]. change (mean (p :: ps)) with (p + mean ps) in *.
    eapply Rle_trans; [apply one_trial_to_poisson; auto; lra |].
    replace (p + mean ps + l) with (mean ps + (l + p)) by lra. apply IH; auto; lra.
Qed.
