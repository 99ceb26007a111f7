# Writes the files that RFileTest reads: one value in each of R's encodings and compressions.
shared <- new.env()
shared$self <- shared
twice <- compiler::cmpfun(function(x, by = 2) if (x > 0) by * x else sum(x, x))
setClass("Gear", representation(name = "character", spare = "ANY"))
value <- list(
  code = list(twice, shared, shared, quote(a + b), y ~ x, sum, 1i, as.raw(1:3), globalenv(), asNamespace("stats")),
  catch = array(c(1.5, NA, 3, -Inf, 5, 6e-30), c(2, 3), list(age = c("1", "2"), year = as.character(2001:2003))),
  years = 2001:2003,
  sorted = sort(c(3, 1, 2)),
  table = data.frame(gear = factor(c("net", "line", NA)), open = c(TRUE, NA, FALSE)),
  label = c("Skrei, \u00e5 \"b\"\n", NA),
  gear = new("Gear", name = "trawl", spare = NULL)
)
for (how in c("gzip", "bzip2", "xz")) saveRDS(value, paste0(how, ".rds"), compress = how)
saveRDS(value, "version-2.rds", version = 2, compress = FALSE)
saveRDS(value, "ascii.rds", ascii = TRUE, compress = TRUE)
writeBin(serialize(value, NULL, xdr = FALSE), "native.rds")
stocks <- list(north = value, south = value)
save(value, stocks, twice, file = "workspace.RData")
dput(value[2:6], "dput.rdat")
system("zstd --quiet --force version-2.rds -o zstd.rds")

# A data set as a data.frame, and as a Data object whose second simulation has ten times the values.
setClass("Data", representation(Year = "numeric", Cat = "matrix", CAA = "array", AddInd = "array", MaxAge = "numeric"))
two <- function(x, d) array(rbind(x, 10 * x), c(2, d))
stock <- new("Data", Year = c(2019, 2020), Cat = two(1:2, 2), CAA = two(1:6, c(2, 3)), AddInd = two(5:8, c(2, 2)), MaxAge = 2)
frame <- data.frame(year = 2019:2020, catch = c(5, 6), cpue = c(2, 1.234))
save(stock, frame, file = "data.RData")
