(* Lemmas 18 and 19, and from them Theorems 17 and 13. The second is the case P = 0. *)
From Minsum Require Export Harmonic.

Lemma below_range ps : probabilities ps -> forall k, 0 <= below ps k <= 1.
Proof.
  induction ps as [| p ps IH]; intros Hps [| k]; simpl; try lra. pose proof (Hps p (or_introl eq_refl)).
  specialize (IH (fun q Hq => Hps q (or_intror Hq))). pose proof (IH k). pose proof (IH (S k)). nra.
Qed.

Definition sure (y : nat -> R) (v : nat) : bool := if Rle_dec 1 (y v) then true else false.

(* The members that are sure to have come only lower the requirement. *)
Lemma below_without_sure y edge : forall k, below (map (fun v => Rmin 1 (y v)) edge) k =
  below (map y (filter (fun v => negb (sure y v)) edge)) (k - length (filter (sure y) edge)).
Proof.
  assert (Zero : forall ps, below ps 0 = 0) by now intros [].
  induction edge as [| v edge IH]; intros [| k]; try now rewrite !Zero. easy.
  cbn [map filter below]. rewrite !IH.
  destruct (sure y v) eqn:E; unfold sure in E; destruct Rle_dec; try easy.
  - rewrite Rmin_left by easy. simpl. lra.
  - rewrite Rmin_right by lra. cbn [negb map]. set (m := length _). destruct (le_lt_dec m k).
    + now rewrite Nat.sub_succ_l.
    + replace (k - m)%nat with O by lia. replace (S k - m)%nat with O by lia. rewrite !Zero. lra.
Qed.

Definition bounds_edge (P : R -> R) (edge : list nat) (k : nat) : Prop :=
  forall y w, (forall v, In v edge -> 0 <= y v) -> 1 <= w -> knapsack edge k y w ->
  below (map (fun v => Rmin 1 (y v)) edge) k <= P w.

Lemma valid_bounds_edge P edge k : valid_tail P -> admissible P -> bounds_edge P edge k.
Proof.
  intros Valid HP y w Hy Hw Cover. rewrite below_without_sure. specialize (Cover (sure y)). cbv zeta in Cover.
  set (m := length _) in *. set (rest := filter (fun v => negb (sure y v)) edge) in *.
  destruct (le_lt_dec k m).
  - replace (k - m)%nat with O by lia. destruct (map y rest); now apply HP.
  - rewrite <- minus_INR in Cover by lia. assert (Left : 1 <= INR (k - m)) by (apply (le_INR 1); lia).
    replace (sum rest y) with (mean (map y rest)) in Cover by exact (sum_map rest y (fun p => p)).
    specialize (Cover ltac:(lra)).
    eapply Rle_trans; [apply Valid; [| nra] | apply HP; split; [easy | apply Rle_div_r; lra]].
    intros p (v & <- & [Hv Unsure]%filter_In)%in_map_iff. specialize (Hy v Hv). unfold sure in Unsure.
    destruct Rle_dec; [easy | lra].
Qed.

(* When every member is needed, w >= 1 makes every member sure. *)
Lemma zero_bounds_edge edge : NoDup edge -> bounds_edge (fun _ => 0) edge (length edge).
Proof.
  intros Distinct y w _ Hw Cover. assert (Sure : forall v, In v edge -> 1 <= y v).
  { intros v Hv. specialize (Cover (fun u => negb (u =? v))). cbv zeta in Cover.
    assert (One : forall f, Σ u in edge, ind (u =? v) * f u = f v).
    { intros. rewrite sum_single by easy. destruct (has_spec edge v); simpl; [lra | easy]. }
    pose proof (sum_split edge (fun u => u =? v) (fun _ => 1)) as Split.
    rewrite sum_filter, One, !sum_const in Split.
    rewrite sum_filter, (sum_ext _ _ (fun u => ind (u =? v) * y u)), One in Cover
      by (intros; now rewrite negb_involutive).
    specialize (Cover ltac:(lra)). nra. }
  clear - Sure. induction edge as [| v edge IH]; simpl; [lra |].
  rewrite Rmin_left by (apply Sure; now left). specialize (IH (fun u Hu => Sure u (or_intror Hu))). lra.
Qed.

Lemma r_nonneg P beta r : admissible P -> 1 <= beta -> r_is P beta r -> 0 <= r.
Proof.
  intros HP Hb (v & Hv & ->). destruct (integral_nonneg P beta v HP Hv) as [Pos _].
  pose proof (div_nonneg v beta Pos ltac:(lra)). pose proof (exp_pos (1 / beta)). nra.
Qed.

Section Edge.
Variables (G : instance) (P : R -> R) (beta r : R) (x u z : nat -> nat -> R) (last : nat) (ties : list nat) (e : nat).
Hypotheses (WF : well_formed G) (HP : admissible P) (Hb : 1 <= beta) (Hr : r_is P beta r).
Hypotheses (LP : feasible G x u) (Hz : harmonic G beta x z) (Z : spread G z beta last).
Hypotheses (Order : is_order G ties) (He : In e (edges G)) (Tail : bounds_edge P (members G e) (need G e)).

Section Masses.
Variable a : nat -> R.
Hypothesis Masses : edge_masses G x u e a.
Let W := edge_total beta (vertex_count G) a.

(* c_z(e) of (12), up to the last slot. *)
Let tentative_cost := Σ t in upto last, capped P (W (t - 1)).

Lemma capped_nonneg w : 0 <= capped P w.
Proof. unfold capped. destruct Rle_dec; [now apply HP | lra]. Qed.

Lemma uncovered_below_tail t : uncovered (members G e) (by_time z) (need G e) t <= capped P (W t).
Proof.
  assert (Pos : forall v, In v (members G e) -> 0 <= Σ s in upto t, z v s)
    by eauto using total_nonneg, member_vertex.
  unfold capped. destruct Rle_dec.
  - apply (Tail (fun v => Σ s in upto t, z v s)); try easy. now apply (inequality_13 G beta x u).
  - apply below_range. intros p (v & <- & Hv%Pos)%in_map_iff. split; [apply Rmin_glb; lra | apply Rmin_l].
Qed.

Lemma lemma_18 : tentative_cost <= r * Σ t in slots G, u e t.
Proof.
  eapply Rle_trans; [| apply Rmult_le_compat_l; [now apply (r_nonneg P beta) | apply Masses]].
  apply (capped_bound beta); try easy; try apply Masses. intros [| t] Ht; [lia |]. rewrite pred_S.
  apply claim_7; [easy | apply Masses].
Qed.

(* Until W reaches 1 the bound is 1, and by then the members have taken k of the load. *)
Lemma members_pay_for_themselves t :
  Rmin (INR (need G e)) (own_total G z e t) <= Σ s in upto t, capped P (W (s - 1)) * own G z e s.
Proof.
  induction t; [rewrite own_total_0; apply Rmin_r |]. rewrite sum_upto_S, pred_S, own_total_S.
  pose proof (own_nonneg G z beta last WF Z e He t).
  pose proof (Rmin_l (INR (need G e)) (own_total G z e t + own G z e (S t))).
  pose proof (capped_nonneg (W t)) as Pos. unfold capped at 2. unfold capped in Pos. destruct Rle_dec.
  - assert (Enough : INR (need G e) * W t <= own_total G z e t)
      by (apply knapsack_plain; [now apply WF | now apply (inequality_13 G beta x u)]).
    pose proof (pos_INR (need G e)). rewrite Rmin_left in IHt by nra. nra.
  - unfold Rmin in *. repeat destruct Rle_dec; lra.
Qed.

Lemma lemma_19 : expected_cover G z last ties e <= beta * tentative_cost.
Proof.
  pose proof (cover_by_load G z beta last WF Z e He ties _ Order
    (fun t => capped_nonneg (W t)) uncovered_below_tail) as Cover.
  pose proof (members_pay_for_themselves last) as Paid. pose proof (own_total_last G z beta last WF Z e He).
  destruct (WF e He) as (_ & _ & [_ Need%le_INR] & _). rewrite Rmin_left in Paid by lra.
  unfold tentative_cost. cbv beta in Cover. lra.
Qed.
End Masses.

Lemma edge_guarantee : expected_cover G z last ties e <= beta * r * Σ t in slots G, u e t.
Proof.
  destruct (masses_exist G x u WF LP e He) as [a Masses]. eapply Rle_trans; [apply (lemma_19 a Masses) |].
  rewrite Rmult_assoc. apply Rmult_le_compat_l; [lra | now apply lemma_18].
Qed.
End Edge.

Theorem theorem_17_holds : theorem_17.
Proof.
  intros G P beta r WF Valid HP Hb Hr. apply harmonic_rounds; try easy. intros.
  eapply edge_guarantee; eauto using valid_bounds_edge.
Qed.

Theorem theorem_13_holds : theorem_13.
Proof.
  intros G beta WF All Hb. apply harmonic_rounds; try easy. intros x u z last ties e LP Hz Z Order He.
  apply (edge_guarantee G (fun _ => 0) beta _ x); try easy.
  - split; intros; lra.
  - exists (0 / 1). split; [apply integral_of_decay; intros |]; lra.
  - rewrite All by easy. now apply zero_bounds_edge, WF.
Qed.
