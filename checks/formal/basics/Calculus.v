(* A few facts on exp, ln and derivatives. *)
From Coquelicot Require Export Coquelicot.
From Minsum Require Export Sums.

Lemma exp_mono x y : x <= y -> exp x <= exp y.
Proof. intros [H | ->]; [left; now apply exp_increasing | lra]. Qed.

Lemma exp_tangent x y : exp y * (1 + x - y) <= exp x.
Proof.
  replace (exp x) with (exp y * exp (x - y)) by (rewrite <- exp_plus; f_equal; lra).
  pose proof (exp_pos y). pose proof (exp_ineq1_le (x - y)). nra.
Qed.

Lemma exp_convex x y s : 0 <= s <= 1 -> exp (s * x + (1 - s) * y) <= s * exp x + (1 - s) * exp y.
Proof.
  intros. pose proof (exp_tangent x (s * x + (1 - s) * y)) as Hx.
  pose proof (exp_tangent y (s * x + (1 - s) * y)) as Hy.
  apply (Rmult_le_compat_l s) in Hx; [| lra]. apply (Rmult_le_compat_l (1 - s)) in Hy; lra.
Qed.

Lemma ln_nonneg x : 1 <= x -> 0 <= ln x.
Proof. intros. rewrite <- ln_1. apply ln_le; lra. Qed.

Lemma ln_step x y : 0 < x -> 0 < y -> ln y - ln x <= (y - x) / x.
Proof.
  intros. pose proof (exp_tangent (ln y) (ln x)) as T. rewrite !exp_ln in T by lra.
  apply Rle_div_r; lra.
Qed.

Lemma div_nonneg x y : 0 <= x -> 0 < y -> 0 <= x / y.
Proof. apply Rdiv_le_0_compat. Qed.

Lemma derivable_continuity f x : ex_derive f x -> continuity_pt f x.
Proof. intros. apply continuity_pt_filterlim. now apply (ex_derive_continuous f). Qed.

Lemma rises (f f' : R -> R) a b : a <= b ->
  (forall x, a <= x <= b -> is_derive f x (f' x)) -> (forall x, a <= x <= b -> 0 <= f' x) -> f a <= f b.
Proof.
  intros Hab D Pos. destruct (MVT_gen f a b f') as (x & Hx & E);
    rewrite ?Rmin_left, ?Rmax_right in * by lra.
  - intros. apply D. lra.
  - intros. apply derivable_continuity. eexists. now apply D.
  - specialize (Pos x Hx). nra.
Qed.

(* Replaces the derivatives that auto_derive leaves for an abstract function by the known one. *)
Ltac derive_with D :=
  auto_derive; [repeat split; try (eexists; apply D); try lra
               | rewrite ?(is_derive_unique _ _ _ (D _))].

Lemma nat_above x : exists n, x < INR n.
Proof.
  destruct (nfloor_ex (Rabs x) (Rabs_pos x)) as [n H]. exists (S n). rewrite S_INR. pose proof (Rle_abs x).
  lra.
Qed.
