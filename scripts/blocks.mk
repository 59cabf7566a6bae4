# The pages of the peripheral blocks.

.PHONY: block-pages

block-pages: ## Rewrite the register tables in docs/blocks
	$(MVN) -q test -pl rtl-blocks -am -Dtest=BlockPagesTest \
		-Dsurefire.failIfNoSpecifiedTests=false -Dfe310.rewritePages=true
