<?xml version="1.0" encoding="UTF-8"?>
<!-- The stage that turns 210 into 214, or back, in a UNIMARC or Sudoc record. Other fields stay as they are. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk">

  <!-- 210, 214-all, 214-sudoc (Abes's rule for continuing resources) or 214-new (only records with no PPN). -->
  <xsl:variable name="change" as="xs:string" select="$options('imprint')"/>

  <xsl:function name="cw:records" as="xs:string*">
    <xsl:param name="records" as="element()*"/>
    <xsl:sequence select="$records ! string-join(cw:record(.), '&#10;')"/>
  </xsl:function>

  <xsl:function name="cw:record" as="xs:string*">
    <xsl:param name="record" as="element()"/>
    <xsl:sequence select="$KEEP-ORDER"/>
    <xsl:choose>
      <xsl:when test="$change eq '210'">
        <xsl:sequence select="if ($record/f214) then cw:rewritten($record, '210', cw:merged-214($record)) else cw:as-it-is($record)"/>
      </xsl:when>
      <xsl:when test="empty($record/f210) or ($change eq '214-new' and cw:ppn($record) ne '')">
        <xsl:sequence select="cw:as-it-is($record)"/>
      </xsl:when>
      <xsl:when test="$change eq '214-sudoc' and cw:is-continuing($record) and not(cw:has-date-from-2020($record))">
        <xsl:sequence select="
            cw:as-it-is($record), cw:finding('imprint-kept', '210', '210', cw:shown($record/f210 ! cw:unchanged(.)), '')"/>
      </xsl:when>
      <xsl:otherwise>
        <xsl:sequence select="cw:rewritten($record, '214', $record/f210 ! cw:split-210(.))"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="cw:as-it-is" as="xs:string*">
    <xsl:param name="record" as="element()"/>
    <xsl:sequence select="$record/* ! cw:unchanged(.)"/>
  </xsl:function>

  <!-- Abes's XML marks a monographic series with d. -->
  <xsl:function name="cw:is-continuing" as="xs:boolean">
    <xsl:param name="record" as="element()"/>
    <xsl:sequence select="
        if ($source-format eq 'sudoc') then substring(cw:first($record/f008[1], 'a'), 2, 1) = ('b', 'd')
        else substring($record/fLDR, 8, 1) = ('s', 'i', 'd')"/>
  </xsl:function>

  <!-- Years from 2100 on are not Gregorian, or are the 9999 of an open range. -->
  <xsl:function name="cw:has-date-from-2020" as="xs:boolean">
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="coded" as="xs:string*" select="
        if ($source-format eq 'sudoc') then $record/f100 ! (cw:first(., 'a'), cw:first(., 'b'))
        else $record/f100 ! cw:first(., 'a') ! (substring(., 10, 4), substring(., 14, 4))"/>
    <xsl:variable name="stated" as="xs:string*" select="($record/f210, $record/f214[cw:ind2(.) = ('0', ' ')]) ! cw:values(cw:subfields(.), 'd')"/>
    <xsl:sequence select="some $date in ($coded, $stated) satisfies matches($date, '(^|\D)20[2-9][\dXxu.?\- ](\D|$)')"/>
  </xsl:function>

  <!-- The record with the new statements in place of the old ones. A statement that the record already has is
       not added again; one that differs is, so that nothing is lost. -->
  <xsl:function name="cw:rewritten" as="xs:string*">
    <xsl:param name="record" as="element()"/>
    <xsl:param name="tag" as="xs:string"/>
    <xsl:param name="results" as="xs:string*"/>
    <xsl:variable name="old-tag" as="xs:string" select="if ($tag eq '214') then '210' else '214'"/>
    <xsl:variable name="imprints" as="element()+" select="$record/(f210 | f214)"/>
    <xsl:variable name="present" as="xs:string*" select="$imprints[cw:tag(.) eq $tag] ! cw:unchanged(.)"/>
    <xsl:variable name="made" as="xs:string*" select="distinct-values($results[not(cw:is-finding(.))])"/>
    <xsl:variable name="added" as="xs:string*" select="$made[not(cw:is-said-in(., $present))]"/>
    <xsl:variable name="statements" as="xs:string*" select="
        if (empty($added) or $tag eq '210') then ($present, $added)
        else sort(($present, $added), (), function($line) { translate(substring($line, 6, 1), ' ', '9') })"/>
    <xsl:variable name="next" as="element()?" select="$imprints[1]/following-sibling::*[cw:tag(.) gt $tag][not(self::f214)][1]"/>
    <xsl:variable name="others" as="element()*" select="$record/* except $imprints"/>
    <xsl:variable name="before" as="xs:string" select="cw:shown($imprints[cw:tag(.) eq $old-tag] ! cw:unchanged(.))"/>
    <xsl:sequence select="
        $others[empty($next) or . &lt;&lt; $next] ! cw:unchanged(.),
        $statements,
        $others[. is $next or . &gt;&gt; $next] ! cw:unchanged(.),
        cw:finding(if ($tag eq '214') then 'imprint-upgraded' else 'imprint-merged', $old-tag, $tag, $before, cw:shown($statements)),
        $made[not(. = $added)] ! cw:finding('imprint-already-there', $old-tag, $tag, cw:shown(.), ''),
        if ($added ! substring(., 5, 2) = $present ! substring(., 5, 2))
        then cw:finding('imprint-differs', $old-tag, $tag, $before, cw:shown($statements)) else (),
        if (exists($added)) then $results[cw:is-finding(.)] else ()"/>
  </xsl:function>

  <!-- Whether the statement's words all stand in the others. In 214, those of the same function. -->
  <xsl:function name="cw:is-said-in" as="xs:boolean">
    <xsl:param name="line" as="xs:string"/>
    <xsl:param name="others" as="xs:string*"/>
    <xsl:variable name="alike" as="xs:string*" select="$others[starts-with($line, '210') or substring(., 6, 1) eq substring($line, 6, 1)]"/>
    <xsl:variable name="said" as="xs:string*" select="$alike ! cw:statement-words(.)"/>
    <xsl:sequence select="exists($alike) and (every $word in cw:statement-words($line) satisfies $word = $said)"/>
  </xsl:function>

  <xsl:function name="cw:statement-words" as="xs:string*">
    <xsl:param name="line" as="xs:string"/>
    <xsl:sequence select="cw:subfields($line)[not(contains('67', cw:code(.)))] ! cw:words-of(substring(., 2))"/>
  </xsl:function>

  <xsl:function name="cw:shown" as="xs:string">
    <xsl:param name="lines" as="xs:string*"/>
    <xsl:sequence select="string-join($lines ! (substring(., 1, 4) || cw:display(substring(., 5))), ' | ')"/>
  </xsl:function>

</xsl:stylesheet>
