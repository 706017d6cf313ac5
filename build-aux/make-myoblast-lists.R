# Part of make-examples. Writes the genes of HSMMSingleCell that were tested, and those that change
# after the myoblasts begin to differentiate.
library(HSMMSingleCell)
data(HSMM_expr_matrix, HSMM_gene_annotation, HSMM_sample_sheet)

hours <- HSMM_sample_sheet$Hours
coding <- HSMM_gene_annotation$biotype == "protein_coding"
fpkm <- rowsum(HSMM_expr_matrix[coding, ], as.character(HSMM_gene_annotation$gene_short_name[coding]))

detected <- sapply(levels(hours), function(time) rowMeans(fpkm[, hours == time] > 1))
fpkm <- fpkm[apply(detected, 1, max) >= 0.7, ]
writeLines(sort(rownames(fpkm), method = "radix"), "myoblasts/tested.txt")

list_changed <- function(time) {
  p <- apply(fpkm, 1, function(x) wilcox.test(x[hours == time], x[hours == 0], exact = FALSE)$p.value)
  fold <- log2((rowMeans(fpkm[, hours == time]) + 1) / (rowMeans(fpkm[, hours == 0]) + 1))
  genes <- sort(rownames(fpkm)[p.adjust(p, "BH") < 0.05 & abs(fold) > 1], method = "radix")
  paste(c(paste(time, "h"), "changed since 0 h", genes), collapse = "\t")
}
writeLines(sapply(c(24, 48, 72), list_changed), "myoblasts/myoblasts.gmt")
