package org.psplib.energy.dsl.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.ITextRegion;
import org.psplib.energy.dsl.energy.HorizonSetting;
import org.psplib.energy.dsl.energy.LoadShapeSetting;
import org.psplib.energy.dsl.energy.ProjectStatement;
import org.psplib.energy.dsl.energy.SlotSetting;
import org.psplib.energy.dsl.energy.StartSetting;
import org.psplib.energy.dsl.energy.TariffSetting;
import org.psplib.energy.dsl.problems.Place;
import org.psplib.energy.dsl.problems.Problem;

/** The syntax errors of a file, and where text was left out to get past them. */
public final class Slips {
    private static final Pattern WORD = Pattern.compile("`[^`]*`|[\\p{L}\\d_]+");

    /**
     * Text that was left out.
     *
     * @param within what it stood in or came after
     * @param from where the word before it begins, if that is on the same line
     * @param to where the word after it ends, if that is on the same line
     */
    private record Loss(EObject within, int from, int to, Set<String> words) {}

    private final List<Problem> problems = new ArrayList<>();
    private final List<Loss> losses = new ArrayList<>();
    private boolean reachesEnd = true;

    private Slips() {}

    public static Slips in(Resource file) {
        Slips slips = new Slips();
        if (file instanceof XtextResource text && text.getParseResult() instanceof RecoveredParse parsed) {
            slips.reachesEnd = parsed.reachesEnd();
            for (Slip slip : parsed.slips()) {
                slips.problems.add(slip.in(parsed.getRootASTElement()));
                slip.lost().ifPresent(region -> slips.losses.add(lossOf(region, parsed)));
            }
        }
        return slips;
    }

    /** In the order in which the parser met them. */
    public List<Problem> problems() {
        return Collections.unmodifiableList(problems);
    }

    /** False where the parser gave up, so that nothing can be said of the rest of the file. */
    public boolean reachesEnd() {
        return reachesEnd;
    }

    /** True where some of a statement's or a block's text may have been left out. */
    public boolean damage(EObject object) {
        return !reachesEnd || losses.stream().anyMatch(loss -> EcoreUtil.isAncestor(object, loss.within()));
    }

    public boolean lostWord(String word) {
        return losses.stream().anyMatch(loss -> loss.words().contains(word));
    }

    /** True for a place that ends in the word before lost text, or begins at the word after it. */
    public boolean adjoin(Place place) {
        return losses.stream()
                .anyMatch(loss -> place.offset() < loss.to() && loss.from() < place.offset() + place.length());
    }

    private static Loss lossOf(ITextRegion region, RecoveredParse parsed) {
        String text = parsed.getRootNode().getText();
        int end = region.getOffset() + region.getLength();
        ILeafNode before = null;
        ILeafNode after = null;
        for (ILeafNode leaf : parsed.getRootNode().getLeafNodes()) {
            if (!leaf.isHidden()
                    && leaf.getTotalEndOffset() <= region.getOffset()
                    && (leaf.getTotalLength() > 0 || leaf.getTotalOffset() < region.getOffset())) {
                before = leaf;
            } else if (!leaf.isHidden() && leaf.getTotalOffset() >= end) {
                after = leaf;
                break;
            }
        }
        Set<String> words = WORD.matcher(text)
                .region(region.getOffset(), end)
                .results()
                .map(word -> Spelling.nameOf(word.group()))
                .collect(Collectors.toSet());
        boolean continues = before != null && onOneLine(text, before.getTotalOffset(), region.getOffset());
        return new Loss(
                before == null ? parsed.getRootASTElement() : within(before, continues),
                before != null && continues ? before.getTotalOffset() : region.getOffset(),
                after != null && onOneLine(text, end, after.getTotalOffset()) ? after.getTotalEndOffset() : end,
                words);
    }

    /** A new line after a setting begins another statement, while resources, series and links often run over lines. */
    private static EObject within(ILeafNode before, boolean continuesLine) {
        EObject owner = NodeModelUtils.findActualSemanticObjectFor(before);
        if (before.getGrammarElement() instanceof Keyword keyword
                && keyword.getValue().equals("}")) {
            return owner.eContainer() instanceof TariffSetting || owner.eContainer() instanceof LoadShapeSetting
                    ? owner.eContainer().eContainer()
                    : owner.eContainer();
        }
        ProjectStatement statement = EcoreUtil2.getContainerOfType(owner, ProjectStatement.class);
        boolean isOneLine = statement instanceof SlotSetting
                || statement instanceof HorizonSetting
                || statement instanceof StartSetting;
        return isOneLine && !continuesLine ? statement.eContainer() : owner;
    }

    private static boolean onOneLine(String text, int from, int to) {
        return text.substring(from, to).chars().noneMatch(sign -> sign == '\n' || sign == '\r');
    }
}
