import { paletteStyle, sansSerif } from './palette.js';

export const style = `${paletteStyle}
*{box-sizing:border-box}
html{background:var(--paper);color:var(--ink);font:16px/1.5 ${sansSerif};-webkit-text-size-adjust:100%}
body{max-width:70rem;margin:0 auto;padding:1.5rem 1.5rem 3rem;overflow-wrap:anywhere}
h1{font-size:1.625rem;line-height:1.25;margin:0;letter-spacing:-.01em}
h2{font-size:1.375rem;line-height:1.25;margin:3rem 0 .5rem}
h3{font-size:1.0625rem;line-height:1.3;margin:0}
p{margin:.4rem 0}
a{color:var(--blue);text-underline-offset:.15em;text-decoration-thickness:1px}
code{font:.875em ui-monospace,SFMono-Regular,Menlo,Consolas,Liberation Mono,monospace}
ul,ol{margin:0;padding-left:1.5rem}
li::marker{color:var(--grey)}
summary{cursor:pointer;color:var(--blue)}
.aside{color:var(--grey);font-size:.875rem}
h2+p{max-width:48rem;color:var(--grey);margin-bottom:1.25rem}
nav{display:flex;flex-wrap:wrap;gap:.1rem 1.25rem;font-size:.875rem;margin-top:.4rem}
footer{margin-top:3rem;padding-top:1rem;border-top:1px solid var(--rule)}
.warning{margin:1rem 0;padding:.6rem 1rem;border:2px solid var(--amber);border-radius:6px}
.columns{display:grid;grid-template-columns:repeat(2,minmax(0,1fr));gap:2rem 2.5rem;align-items:start}
.columns h2,.others h2{font-size:1.125rem;margin:0 0 .35rem}
.columns h2+p{color:inherit;margin-bottom:.4rem}
.findings>*+*,.others{margin-top:1.25rem}
.findings .formula{margin:0;padding:.2rem 0}
.others ul{padding-left:1.1rem}
.whole{white-space:nowrap}
sub,sup{font-size:.78em;line-height:0}
.unseen{font-size:0}
.figures ul{columns:14rem;column-gap:2rem}

.proved{--tone:var(--green)}.tested{--tone:var(--blue)}.refuted{--tone:var(--red)}
.cited{--tone:var(--grey)}.undecided{--tone:var(--amber)}
.verdict{color:var(--tone);font-weight:600;white-space:nowrap}
.sign{width:.9em;height:.9em;margin-right:.3em;vertical-align:-.1em}
.sign,.graph .mark{fill:none;stroke:var(--tone);stroke-width:2;stroke-linecap:round;stroke-linejoin:round}
.tiles{display:flex;flex-wrap:wrap;gap:.75rem;margin:1.1rem 0 1.5rem;padding:0;list-style:none}
.tiles li{flex:1 1 9.5rem;padding:.55rem .9rem;border-radius:6px;background:var(--panel)}
.tiles b{white-space:nowrap;font-size:1.625rem;line-height:1.2;margin-right:.35rem;font-variant-numeric:tabular-nums}
.tiles .aside{display:block;line-height:1.3;font-size:.8125rem}

table{width:100%;border-collapse:collapse;font-size:.875rem;font-variant-numeric:tabular-nums}
th,td{padding:.3rem .75rem .3rem 0;border-bottom:1px solid var(--rule);text-align:left;vertical-align:baseline}
th:last-child,td:last-child{padding-right:0}
th{color:var(--grey);font-weight:500;overflow-wrap:normal}
td .aside{display:inline-block;font-size:.8125rem;line-height:1.3}
.ratios td+td{overflow-wrap:normal}
.order{table-layout:fixed}.order th:first-child{width:3.25rem}.order th:nth-child(n+3){width:22%}
.order :is(th,td):first-child{padding-right:1.25rem}.order+details summary{padding:.3rem 0;font-size:.875rem}
.number{text-align:right;overflow-wrap:normal}
.coq{white-space:pre-wrap;line-height:1.3;padding-left:.75rem;border-left:2px solid var(--grey)}
.label{white-space:pre-wrap;unicode-bidi:isolate}
.facts{display:grid;grid-template-columns:7.5rem minmax(0,1fr);gap:.35rem 1rem;margin:.6rem 0 0;font-size:.9375rem}
.facts dt{color:var(--grey)}
.facts dd{margin:0}
.command{padding:.15rem .4rem;border-radius:4px;background:var(--panel);user-select:all}

.formula{display:flex;flex-wrap:wrap;align-items:baseline;gap:.3rem 1.1em;margin:.6rem 0;padding:.4rem 0;overflow:auto hidden;contain:paint}
math{font-family:Cambria Math,STIX Two Math,STIXTwoMath-Regular,Latin Modern Math,Noto Sans Math,DejaVu Math TeX Gyre,math;font-size:1.0625rem;overflow-wrap:normal;display:inline-flex;flex-wrap:wrap;align-items:baseline;row-gap:.3rem}
math>mrow{padding:.1em 0}
.tml-left{text-align:left}.tml-right{text-align:right}.tml-sml-pad{padding-left:.05em}.tml-med-pad{padding-left:.1em}.tml-lrg-pad{padding-left:.15em}

figure{margin:0}
figure>svg{display:block;width:100%;max-width:32rem;height:auto;margin-top:.4rem}
figcaption{font-size:.875rem}
figcaption .aside{display:block;font-size:.8125rem}
figcaption .aside a{white-space:nowrap}
.plots{margin-top:1.25rem;row-gap:2.5rem}

.graph{display:block;max-width:100%;height:auto;margin-bottom:1.25rem;font-size:13px}
.graph.narrow{display:none}
.graph .edge{fill:none;stroke:var(--grey);stroke-opacity:.65}
.graph .premise{stroke-dasharray:4 3}
.graph .lit{display:none;fill:none;stroke:var(--ink);stroke-width:2;pointer-events:none}
.graph a:is(:hover,:focus-visible)+.lit{display:inline}
.graph marker path{fill:var(--grey)}
.graph rect{fill:var(--panel);stroke:var(--tone)}
.graph text{fill:var(--ink)}
.graph a:is(:hover,:focus) rect{stroke-width:2.5}
.graph .cited rect,.graph .absent rect{stroke-dasharray:4 3}
.graph .absent{--tone:var(--rule)}.graph .absent text{fill:var(--grey)}
.chips{display:flex;flex-wrap:wrap;gap:.5rem;padding:0;list-style:none;font-size:13px}
.chips a{display:block;padding:.15rem .6rem;border:1px solid var(--tone);border-radius:5px;background:var(--panel);color:var(--ink);text-decoration:none}
.chips .cited{border-style:dashed}
.key{display:flex;flex-wrap:wrap;gap:.25rem 1.25rem;font-size:.875rem;margin-bottom:1rem}

.statement{display:grid;grid-template-columns:12rem minmax(0,1fr);gap:.25rem 1.5rem;padding:1.5rem 0;border-top:1px solid var(--rule)}
.statement>div{max-width:50rem}
.statement>header>*{display:block}
.statement>header>a:first-child{font-weight:600;color:inherit;text-decoration:none}
.statement:target>header>a:first-child{text-decoration:underline;text-decoration-thickness:2px}
.outcome{padding:.1rem 0 .1rem .75rem;border-left:3px solid var(--tone)}
.plots+.statement{margin-top:2rem}

@media screen and (max-width:52rem){
body{padding:1rem 1rem 2rem}
h1{font-size:1.3125rem}
.columns{grid-template-columns:minmax(0,1fr);gap:1.5rem}
.plots{row-gap:2.25rem}
.tiles{gap:.5rem;margin:.9rem 0 1.1rem}.tiles li{padding:.35rem .65rem}.tiles b{font-size:1.25rem}
th,td{padding-right:.5rem}td .aside{display:block}table.ratios{font-size:.8125rem}
.graph.wide{display:none}.graph.narrow{display:block}
.statement{grid-template-columns:minmax(0,1fr)}
.statement>header{display:flex;flex-wrap:wrap;align-items:baseline;gap:0 .9rem}
.statement>header>.aside{order:2;width:100%}.statement>header>.back{order:1;width:auto;margin-left:auto}
.statement .facts{display:block}.statement .facts dt{margin-top:.6rem;font-size:.8125rem}
math{font-size:.9375rem}
}
@page{margin:16mm}
@media print{
html{font-size:12px}
body{max-width:none;padding:0}
nav,.back,summary{display:none!important}
.chips{font-size:.75rem}
.statement{grid-template-columns:10rem minmax(0,1fr);padding:1rem 0}
a{color:inherit;text-decoration:none}
h2,h3,h2+p,.key{break-after:avoid}
figure,tr,.graph,.formula,.tiles,.outcome,.statement{break-inside:avoid}
.graph.wide{max-height:215mm}
.tiles li{border:1px solid var(--rule)}
.formula{overflow:visible}
::details-content{content-visibility:visible}
}`;
