# usage: Rscript upset.R SETS.gmt OUT.png
suppressMessages(library(UpSetR))
arguments <- commandArgs(trailingOnly = TRUE)
rows <- strsplit(readLines(arguments[1]), "\t")
sets <- setNames(lapply(rows, function(row) row[-(1:2)]), sapply(rows, `[`, 1))

png(arguments[2], width = 2333, height = 2218, res = 300)
upset(fromList(sets), nsets = length(sets), nintersects = 64, order.by = "freq")
invisible(dev.off())
