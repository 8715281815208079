(* Theorem 32, by the paper's dual fitting in discrete time. An edge that is open at greedy's slot i
   is either covered by the best order's first i/(p + 1) vertices, each of which gains no more than
   greedy's choice, or it is late in the best order too. Weigh slot i by i^p - (i - 1)^p, and add. *)
From Minsum Require Export Orders.

Section Powers.
Variable p : R.
Hypothesis Hp : 1 <= p.

Definition power (t : nat) : R := match t with O => 0 | _ => Rpower (INR t) p end.
Definition step (t : nat) : R := power t - power (t - 1).

Lemma power_slot t n : In t (upto n) -> power t = Rpower (INR t) p.
Proof. intros Ht%in_upto. now destruct t. Qed.

Lemma power_le t y : INR t <= y -> power t <= Rpower y p.
Proof.
  destruct t; intros; [left; apply exp_pos | apply Rle_Rpower_l; [lra | split; [apply lt_0_INR; lia | easy]]].
Qed.

Lemma step_nonneg t : 0 <= step t.
Proof. unfold step. destruct t; [simpl; lra |]. apply -> Rminus_le_0. apply power_le, le_INR. lia. Qed.

(* Bernoulli's inequality. *)
Lemma step_small t : INR t * step t <= p * power t.
Proof.
  unfold step. destruct t as [| [| t]];
    [simpl; lra | simpl; unfold Rpower; pose proof (exp_pos (p * ln 1)); nra |].
  rewrite pred_S. cbn [power]. rewrite (S_INR (S t)). set (s := INR (S t)).
  assert (Hs : 0 < s) by (apply lt_0_INR; lia).
  pose proof (exp_convex (p * ln (s / (s + 1))) 0 (/ p)) as Convex.
  replace (/ p * _ + _) with (ln (s / (s + 1))) in Convex by (field; lra).
  rewrite exp_ln, exp_0 in Convex by (apply Rdiv_lt_0_compat; lra). fold (Rpower (s / (s + 1)) p) in Convex.
  assert (0 < / p <= / 1) by (split; [apply Rinv_0_lt_compat | apply Rinv_le_contravar]; lra).
  specialize (Convex ltac:(lra)).
  replace (Rpower s p) with (Rpower (s / (s + 1)) p * Rpower (s + 1) p)
    by (rewrite Rpower_mult_distr by (try apply Rdiv_lt_0_compat; lra); f_equal; field; lra).
  set (q := Rpower (s / _) p) in *. assert (0 < Rpower (s + 1) p) by apply exp_pos.
  enough ((s + 1) * (1 - q) <= p) by nra. apply (Rmult_le_compat_l (p * (s + 1))) in Convex; [| nra].
  field_simplify in Convex; lra.
Qed.

Lemma steps_to n t : (t <= n)%nat -> Σ i in upto n, ind (i <=? t) * step i = power t.
Proof. intros. unfold step. rewrite sum_upto_cut, Nat.min_l, telescope by easy. simpl. lra. Qed.

Definition is_below (x y : R) : R := if Rlt_dec x y then 1 else 0.

Lemma steps_before n y : Σ i in upto n, is_below (INR i) y * step i <= Rpower y p.
Proof.
  induction n; [left; apply exp_pos |]. destruct (Rlt_dec (INR (S n)) y) as [Early | Late].
  - apply Rle_trans with (Σ i in upto (S n), step i).
    + apply sum_le. intros i _. pose proof (step_nonneg i). unfold is_below. destruct Rlt_dec; lra.
    + unfold step. rewrite telescope. pose proof (power_le (S n) y). change (power 0) with 0. lra.
  - rewrite sum_upto_S. unfold is_below at 2. destruct Rlt_dec; [easy | lra].
Qed.
End Powers.

Lemma exists_inside edge l : existsb (has edge) l = (1 <=? inside edge l).
Proof.
  unfold inside. induction l as [| v l IH]; [easy |]. cbn [existsb filter]. now destruct (has edge v).
Qed.

Section Greedy.
Variables (G : instance) (greedy best : list nat).
Hypotheses (WF : well_formed G) (Single : is_set_cover G) (Greedy : is_greedy G greedy) (Best : is_order G best).
Notation time order e := (cover_time (members G e) (need G e) order).

Lemma covered_once order e t : is_order G order -> In e (edges G) ->
  existsb (has (members G e)) (firstn t order) = (time order e <=? t).
Proof.
  intros Order He. apply eq_true_iff_eq.
  now rewrite exists_inside, !Nat.leb_le, (covered_iff G order WF Order), Single.
Qed.

Lemma greedy_choice i v : In i (slots G) -> In v (vertices G) ->
  Σ e in edges G, weight G e * ind (i <=? time greedy e) * ind (has (members G e) v)
  <= Σ e in edges G, weight G e * ind (i =? time greedy e).
Proof.
  intros Hi%in_upto Hv. destruct i as [| i]; [lia |]. destruct Greedy as [Order Choice].
  assert (Next := firstn_next greedy i ltac:(rewrite (order_length G) by easy; lia)).
  specialize (Choice (firstn i greedy) (nth i greedy O) (skipn (S i) greedy)).
  rewrite <- (firstn_skipn (S i) greedy), Next, <- app_assoc in Choice at 1. specialize (Choice eq_refl v Hv).
  eapply Rle_trans; [| eapply Rle_trans; [apply Choice |]]; apply sum_le; intros e He.
  - rewrite covered_once by easy.
    destruct (Nat.leb_spec (time greedy e) i), (Nat.leb_spec (S i) (time greedy e)), has; simpl; lra || lia.
  - pose proof (covered_once greedy e (S i) Order He) as Now. rewrite Next, existsb_app in Now.
    rewrite covered_once in * by easy. cbn [existsb] in Now.
    destruct (Nat.leb_spec (time greedy e) i), (Nat.leb_spec (time greedy e) (S i)),
      (Nat.eqb_spec (S i) (time greedy e)), has; simpl in Now |- *; easy || lra || lia.
Qed.

Lemma open_edges i s : In i (slots G) ->
  Σ e in edges G, weight G e * ind (i <=? time greedy e)
  <= INR s * Σ e in edges G, weight G e * ind (i =? time greedy e)
    + Σ e in edges G, weight G e * ind (s <? time best e).
Proof.
  intros Hi. apply Rle_trans with (Σ v in firstn s best,
    Σ e in edges G, weight G e * ind (i <=? time greedy e) * ind (has (members G e) v)
    + Σ e in edges G, weight G e * ind (s <? time best e)).
  - rewrite sum_swap, <- sum_plus. apply sum_le. intros e He. rewrite sum_scale, <- count_sum.
    fold (inside (members G e) (firstn s best)).
    destruct (WF e He) as (_ & _ & Need & Weight).
    pose proof (pos_INR (inside (members G e) (firstn s best))).
    destruct (Nat.ltb_spec s (time best e)) as [| Covered]; [destruct (i <=? _); simpl; nra |].
    apply (covered_iff G best WF Best) in Covered; [| easy].
    assert (1 <= INR (inside (members G e) (firstn s best))) by (apply (le_INR 1); lia).
    destruct (i <=? _); simpl; nra.
  - apply Rplus_le_compat_r. eapply Rle_trans; [apply sum_le; intros v Hv; apply (greedy_choice i v Hi) |].
    + apply (Permutation_in _ Best). rewrite <- (firstn_skipn s). auto with datatypes.
    + rewrite sum_const. apply Rmult_le_compat_r; [| apply le_INR, firstn_le_length].
      apply sum_nonneg. intros. apply Rmult_le_pos; [now apply WF | apply ind_range].
Qed.

Variable p : R.
Hypothesis Hp : 1 <= p.

(* What slot i charges an edge, in the dual of the slowed LP. *)
Definition charge (e i : nat) : R :=
  INR i / (p + 1) * ind (i =? time greedy e) + is_below (INR i) ((p + 1) * INR (time best e))
  - ind (i <=? time greedy e).

Lemma slot_charges i : In i (slots G) -> 0 <= Σ e in edges G, weight G e * charge e i.
Proof.
  intros Hi. destruct (nfloor_ex (INR i / (p + 1))) as [s [Floor Ceiling]];
    [apply div_nonneg; [apply pos_INR | lra] |].
  pose proof (open_edges i s Hi) as Open. apply Rminus_le_0 in Open.
  rewrite <- sum_scale, <- sum_plus, <- sum_minus in Open.
  eapply Rle_trans; [apply Open |]. apply sum_le. intros e He. destruct (WF e He) as (_ & _ & _ & Weight).
  assert (ind (s <? time best e) <= is_below (INR i) ((p + 1) * INR (time best e))).
  { unfold is_below. destruct Rlt_dec; [apply ind_range |].
    destruct (Nat.ltb_spec s (time best e)) as [Late%le_INR |]; [| simpl; lra].
    rewrite S_INR in Late. apply Rlt_div_l in Ceiling; nra. }
  unfold charge. destruct (i =? _); cbn [ind]; nra.
Qed.

Lemma edge_charges e : In e (edges G) -> (p + 1) * Σ i in slots G, step p i * charge e i
  <= Rpower (p + 1) (p + 1) * Rpower (INR (time best e)) p - Rpower (INR (time greedy e)) p.
Proof.
  intros He. pose proof (time_range G greedy WF (proj1 Greedy) e He) as Range.
  pose proof (slot_ge_1 _ _ (time_range G best WF Best e He)).
  rewrite (sum_ext _ _ (fun i => ind (i =? time greedy e) * (INR i * step p i / (p + 1))
    + is_below (INR i) ((p + 1) * INR (time best e)) * step p i - ind (i <=? time greedy e) * step p i))
      by (intros; unfold charge; lra).
  unfold slots in *. rewrite sum_minus, sum_plus, sum_single, steps_to
    by (apply seq_NoDup || now apply in_upto).
  destruct (has_spec (upto (vertex_count G)) (time greedy e)); [| easy]. rewrite <- (power_slot p _ _ Range).
  pose proof (steps_before p Hp (vertex_count G) ((p + 1) * INR (time best e))) as Late.
  rewrite <- Rpower_mult_distr in Late by lra. rewrite Rpower_plus, Rpower_1 by lra.
  pose proof (step_small p Hp (time greedy e)). apply (Rmult_le_compat_l (p + 1)) in Late; [| lra].
  cbn [ind]. field_simplify; lra.
Qed.
End Greedy.

Theorem theorem_32_holds : theorem_32.
Proof.
  intros G p greedy best WF Single Hp Greedy Best. apply Rminus_le_0.
  apply Rle_trans with
    ((p + 1) * Σ i in slots G, Σ e in edges G, step p i * (weight G e * charge G greedy best p e i)).
  - apply Rmult_le_pos; [lra |]. apply sum_nonneg. intros. rewrite sum_scale.
    apply Rmult_le_pos; [now apply step_nonneg | now apply slot_charges].
  - unfold power_cost. rewrite sum_swap, <- !sum_scale, <- sum_minus. apply sum_le. intros e He.
    rewrite (sum_ext _ _ (fun i => weight G e * (step p i * charge G greedy best p e i))), sum_scale
      by (intros; lra).
    pose proof (edge_charges G greedy best WF Greedy Best p Hp e He).
    destruct (WF e He) as (_ & _ & _ & Weight). nra.
Qed.
